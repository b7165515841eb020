/** The codes that switch each look on and off. Only the 16 basic colours, so that the user's theme decides. */
const CODES = {
  bold: [1, 22],
  dim: [2, 22],
  italic: [3, 23],
  underline: [4, 24],
  inverse: [7, 27],
  red: [31, 39],
  green: [32, 39],
  yellow: [33, 39],
  blue: [34, 39],
  magenta: [35, 39],
  cyan: [36, 39],
  grey: [90, 39],
} as const;

export type Look = keyof typeof CODES;

export type Paint = (text: string) => string;

export type Style = Readonly<Record<Look, Paint>> & { readonly coloured: boolean };

/** Each line is painted on its own, so that lines can be indented, cut and scrolled. */
function painter([on, off]: readonly [number, number]): Paint {
  const [open, close] = [`\x1b[${on}m`, `\x1b[${off}m`];
  return (text) => text.replace(/[^\n]+/g, (line) => open + line.replaceAll(close, close + open) + close);
}

export function createStyle(coloured: boolean): Style {
  const paints = Object.entries(CODES).map(([look, codes]) => [look, coloured ? painter(codes) : String]);
  return { ...Object.fromEntries(paints), coloured };
}

export function wantsColour(stream: { isTTY?: boolean }, env: NodeJS.ProcessEnv = process.env): boolean {
  if (env.NO_COLOR) return false;
  if (env.FORCE_COLOR) return env.FORCE_COLOR !== "0";
  return stream.isTTY === true && env.TERM !== "dumb";
}
