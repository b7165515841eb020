import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { root } from "./bundle.ts";
import { Terminal } from "./tmux.ts";

/* Types into the built REPL in tmux, and draws what the terminal then shows as docs/images/repl.svg. */

const COLUMNS = 88;
const CELL = { width: 8.4, height: 19 };
const MARGIN = 16;
const BACKGROUND = "#1b1f27";
const FOREGROUND = "#d8dee9";
const COLOURS: Readonly<Record<number, string>> = {
  31: "#f07178",
  32: "#a3d977",
  33: "#ebcb8b",
  34: "#82aaff",
  35: "#d4a0e8",
  36: "#7fdbca",
  90: "#7f8aa0",
};

/** What to type, and what must show before going on. */
const SCENE: readonly (readonly [string, string])[] = [
  ["", "lib is"],
  ['base = {\rports = [ 80 443 ];\rtls.issuer = "acme";\r}\r', "}\nfirn>"],
  [":p lib.recursiveUpdate base { tls.strict = true; }\r", "strict = true;\n"],
  ["base.prots\r", "Did you mean"],
  ["lib.mapAttrs\t", "› mapAttrs"],
  ["", " -> "],
];

/** The SGR codes that are in force. */
type Pen = Set<number>;

function applyCodes(pen: Pen, codes: string): void {
  for (const code of codes.split(";").map(Number)) {
    const isReplaced = (held: number): boolean => code === 0 || ((code === 39 || code in COLOURS) && held in COLOURS);
    for (const held of pen) if (isReplaced(held)) pen.delete(held);
    pen.add(code);
  }
}

function drawRun(text: string, column: number, row: number, pen: Pen): string {
  const [x, y, width] = [MARGIN + column * CELL.width, MARGIN + row * CELL.height, text.length * CELL.width];
  const colour = [...pen].map((code) => COLOURS[code]).find(Boolean) ?? FOREGROUND;
  const isInverse = pen.has(7);
  if (text.trim() === "" && !isInverse) return "";
  const box = `<rect x="${x.toFixed(1)}" y="${y}" width="${width.toFixed(1)}" height="${CELL.height}" fill="${colour}"/>`;
  const look = `fill="${isInverse ? BACKGROUND : colour}"${pen.has(1) ? ' font-weight="bold"' : ""}`;
  const escaped = text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(" ", "\u00a0");
  return `${isInverse ? box : ""}<text x="${x.toFixed(1)}" y="${y + 14}" textLength="${width.toFixed(1)}" ${look}>${escaped}</text>`;
}

function drawScreen(screen: string): string {
  const pen: Pen = new Set();
  const rows = screen.split("\n").map((line, row) => {
    let column = 0;
    return `[m${line}`.split("\x1b").reduce((drawn, piece, index) => {
      const end = piece.indexOf("m");
      if (index > 0) applyCodes(pen, piece.slice(1, end));
      const text = piece.slice(end + 1);
      column += text.length;
      return drawn + drawRun(text, column - text.length, row, pen);
    }, "");
  });
  const [width, height] = [Math.ceil(COLUMNS * CELL.width) + 2 * MARGIN, rows.length * CELL.height + 2 * MARGIN];
  const font = `font-family="ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="14"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" ${font}>`,
    "<title>Firn's REPL: a value, an error with a suggestion, and the completion menu</title>",
    `<rect width="100%" height="100%" rx="8" fill="${BACKGROUND}"/>`,
    ...rows.filter(Boolean),
    "</svg>\n",
  ].join("\n");
}

const folder = fs.mkdtempSync(path.join(os.tmpdir(), "firn-picture-"));
const env = {
  PATH: process.env.PATH,
  HOME: folder,
  LANG: "C.UTF-8",
  NIX_PATH: "",
  NIX_STATE_DIR: folder,
  NIX_CONF_DIR: folder,
};
const command = [process.execPath, path.join(root, "packages/repl/bin/firn.js")];
const terminal = new Terminal(command, { folder, env, columns: COLUMNS, rows: 50 });
try {
  // Highlighting loads after the first prompt.
  await terminal.shows("firn>");
  terminal.type("if true then 1 else 2");
  await terminal.shows("\x1b[33m", "-e");
  terminal.press("C-u");
  for (const [input, expected] of SCENE) {
    if (input) terminal.type(input);
    await terminal.shows(expected);
  }
  fs.mkdirSync(path.join(root, "docs/images"), { recursive: true });
  fs.writeFileSync(path.join(root, "docs/images/repl.svg"), drawScreen(terminal.text("-e")));
} finally {
  terminal.close();
  fs.rmSync(folder, { recursive: true, force: true });
}
