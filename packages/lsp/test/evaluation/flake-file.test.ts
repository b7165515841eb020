import { expect, test } from "vitest";
import { localNode, useEditor } from "./editor.ts";

const nodes = {
  root: { inputs: { tool: "tool", base: "base" } },
  tool: localNode("tool", { base: ["base"], helper: ["base"] }),
  base: localNode("base"),
};
const INPUTS = 'inputs.tool.url = "path:./sources/tool"; inputs.base.url = "path:./sources/base";';

const editor = useEditor(`
#- /flake.nix
{ ${INPUTS} outputs = _: { }; }
#- /flake.lock
${JSON.stringify({ version: 7, root: "root", nodes })}
#- /sources/tool/flake.nix
{ description = "A tool"; outputs = _: { }; }
#- /sources/base/flake.nix
{ outputs = _: { }; }
`);

const inOutputs = (code) => `{ outputs = { self, utils }: ${code}; }`;

test.each([
  ['{ description = ""; $0 }', ["inputs", "outputs", "nixConfig"]],
  ["{ nixConfig.extra-s$0 }", ["extra-substituters", "extra-trusted-public-keys"]],
  ['{ inputs = { new.url = ""; $0 }; }', ["tool", "base", "new"]],
  ["{ inputs.new = { flake = false; f$0 }; }", ["follows", "ref"]],
  ["{ inputs.self.$0 }", ["submodules", "lfs"]],
  ["{ inputs.tool.inputs.$0 }", ["base", "helper"]],
  ["{ inputs.tool = { inputs.base.fol$0 }; }", ["follows"]],
  ['{ inputs.new.url = ""; inputs.tool.inputs.base.follows = "$0"; }', ["new", "base"]],
  ['{ inputs.tool.url = "$0"; }', []],
  ["{ inputs.tool.other.$0 }", []],
  [inOutputs("let a = 1; in { devS$0 }"), ["devShells"]],
  [inOutputs("{ } // { nixos$0 }"), ["nixosConfigurations", "nixosModules"]],
  [inOutputs("{ packages.aarch64-d$0 }"), ["aarch64-darwin"]],
  [inOutputs("{ packages.${system} = { $0 }; }"), ["default"]],
  [inOutputs("{ checks.x86_64-linux.$0 }"), []],
  [inOutputs("{ overlays.$0 }"), ["default"]],
  [inOutputs("{ templates.rust.$0 }"), ["path", "description", "welcomeText"]],
  [inOutputs("utils.lib.eachDefaultSystem (system: { devShells.$0 })"), ["default"]],
  [inOutputs("utils.lib.eachSystem [ ] (system: { apps.default.pro$0 })"), ["program"]],
  [inOutputs("utils.lib.eachDefaultSystem (system: { nixos$0 })"), []],
  [inOutputs("let inputs = { $0 }; in { }"), []],
  [inOutputs("{ overlays.default = final: prev: { $0 }; }"), []],
  [inOutputs("utils.make { $0 }"), []],
])("%j offers %j", async (text, labels) => {
  expect(await editor().labels(text, "flake.nix")).toEqual(labels);
});

test("no other file is offered a flake's names", async () => {
  expect(await editor().labels("{ $0 }", "other.nix")).toEqual([]);
});

test("the name that declares an input stands for that input", async () => {
  const text = `{ ${INPUTS.replace("tool", "to$0ol")} outputs = _: { }; }`;
  expect(await editor().hover(text, "flake.nix")).toMatch(/inputs\.tool.*A tool.*Locked to/s);
  expect(await editor().definitions(text, "flake.nix")).toEqual([expect.stringContaining('description = "A tool"')]);
});
