-- Uses the server as a person would, and prints what Neovim then shows as JSON.
local seen = {}

local function wait(what, condition)
  assert(vim.wait(60000, condition, 20), "timed out waiting for " .. what)
end

local function text()
  return table.concat(vim.api.nvim_buf_get_lines(0, 0, -1, false), "\n")
end

local function go_to(word)
  vim.fn.cursor(1, 1)
  assert(vim.fn.search("\\V" .. word, "c") > 0, "no " .. word)
end

local function edit_by(what, action)
  local before = text()
  action()
  wait(what, function() return text() ~= before end)
end

local function ask(method)
  local _, answer = next(vim.lsp.buf_request_sync(0, method, vim.lsp.util.make_position_params(), 60000))
  return assert(answer.result, vim.inspect(answer.error))
end

local function run()
  vim.cmd("edit main.nix")
  local main = vim.api.nvim_get_current_buf()
  wait("diagnostics", function() return #vim.diagnostic.get(0) > 0 end)
  seen.diagnostics = vim.tbl_map(function(found)
    return string.format("%d:%d %s", found.lnum + 1, found.col + 1, found.message)
  end, vim.diagnostic.get(0))

  go_to("unused")
  vim.ui.select = function(actions, _, choose) choose(actions[1]) end
  edit_by("the quick fix", vim.lsp.buf.code_action)
  wait("the diagnostic to go", function() return #vim.diagnostic.get(0) == 0 end)

  go_to("greeting")
  edit_by("the rename", function() vim.lsp.buf.rename("message") end)
  seen.text = text()

  go_to("flatten")
  vim.cmd("normal K")
  wait("the hover", function() return #vim.api.nvim_list_wins() > 1 end)
  local float = vim.api.nvim_list_wins()[2]
  seen.hover = table.concat(vim.api.nvim_buf_get_lines(vim.api.nvim_win_get_buf(float), 0, -1, false), "\n")
  vim.api.nvim_win_close(float, true)

  go_to("my-module")
  seen.paths = vim.tbl_map(function(item) return item.label end, ask("textDocument/completion").items)
  vim.cmd("normal gd")
  wait("the jump", function() return vim.api.nvim_get_current_buf() ~= main end)
  seen.jumped_to = vim.fn.expand("%:.")
end

local ok, problem = pcall(run)
seen.problem = not ok and problem or nil
io.stdout:write(vim.fn.json_encode(seen))
vim.cmd("qall!")
