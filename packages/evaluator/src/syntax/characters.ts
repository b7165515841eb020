import { type Bytes, toText } from "../system/bytes.ts";

/** Characters that word processors and web pages put into code, with what was meant. */
const LOOKALIKES: Record<number, [name: string, meant: string]> = {
  160: ["non-breaking space", "an ordinary space"],
  8201: ["thin space", "an ordinary space"],
  8239: ["narrow non-breaking space", "an ordinary space"],
  12288: ["ideographic space", "an ordinary space"],
  8203: ["zero-width space", "nothing"],
  65279: ["byte-order mark", "nothing"],
  8216: ["left curly single quote", "a straight quote"],
  8217: ["right curly single quote", "a straight quote"],
  8220: ["left curly double quote", "a straight quote"],
  8221: ["right curly double quote", "a straight quote"],
  8222: ["low curly double quote", "a straight quote"],
  8211: ["en dash", "'-'"],
  8212: ["em dash", "'-'"],
  8722: ["minus sign", "'-'"],
  8230: ["ellipsis character", "'...'"],
};

/** The same characters as Windows-1252 saves them. */
const LEGACY_BYTES: Record<number, number> = { 160: 0xa0, 145: 0x2018, 146: 0x2019, 147: 0x201c, 148: 0x201d };

const hex = (code: number, digits: number): string => code.toString(16).toUpperCase().padStart(digits, "0");

/** Names a character that cannot stand in code, since it may be invisible or look like one that can. */
export function describeCharacter(character: Bytes): Bytes {
  const byte = character.charCodeAt(0);
  if (byte > 0x20 && byte < 0x7f) return `character '${character}'`;
  const code = LEGACY_BYTES[byte] ?? toText(character).codePointAt(0) ?? 0;
  if (code === 0xfffd) return `byte 0x${hex(byte, 2)}`;
  const lookalike = LOOKALIKES[code];
  if (lookalike) return `${lookalike[0]} (U+${hex(code, 4)}); replace it with ${lookalike[1]}`;
  const isVisible = /[\p{L}\p{N}\p{P}\p{S}]/u.test(String.fromCodePoint(code));
  return isVisible ? `character '${character}' (U+${hex(code, 4)})` : `character U+${hex(code, 4)}`;
}
