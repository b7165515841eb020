import type { Bytes } from "../system/bytes.ts";
import { KEYWORDS } from "./tokens.ts";

const ESCAPED: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** V8 ends the process if one `replace` has tens of millions of matches. */
const LONGEST_REPLACED = 2 ** 20;

/** Text as it is written between double quotes. */
export function escapeString(text: Bytes): Bytes {
  if (text.length > LONGEST_REPLACED) {
    const middle = text.length >> 1;
    const cut = text[middle] === "{" ? middle + 1 : middle;
    return escapeString(text.slice(0, cut)) + escapeString(text.slice(cut));
  }
  return text.replace(/["\\\n\r\t]|\$(?=\{)/g, (char) => ESCAPED[char] ?? `\\${char}`);
}

export function quoteString(text: Bytes): Bytes {
  return `"${escapeString(text)}"`;
}

/** Whether an attribute of this name can be written without quotes. */
export function isPlainName(name: Bytes): boolean {
  return /^[a-zA-Z_][a-zA-Z0-9_'-]*$/.test(name) && (name === "or" || !KEYWORDS.has(name));
}

export function quoteName(name: Bytes): Bytes {
  return isPlainName(name) ? name : quoteString(name);
}

/** A float with six significant digits, as C's `%g` prints it. */
export function showFloat(value: number): Bytes {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? "nan" : value < 0 ? "-inf" : "inf";
  if (value === 0) return Object.is(value, -0) ? "-0" : "0";
  const [digits, power] = roundToEven(value, (places) => value.toExponential(places), 5).split("e");
  const exponent = Number(power);
  if (exponent >= -4 && exponent < 6) return String(Number(`${digits}e${power}`));
  return `${Number(digits)}e${power[0]}${power.slice(1).padStart(2, "0")}`;
}

/** A float with six decimals, as C's `%f` prints it. */
export function showFixedFloat(value: number): Bytes {
  if (!Number.isFinite(value)) return showFloat(value);
  if (Math.abs(value) >= 1e21) return `${BigInt(value)}.000000`;
  return (Object.is(value, -0) ? "-" : "") + roundToEven(value, (places) => value.toFixed(places), 6);
}

/** JavaScript rounds an exact half away from zero, and C to the even digit. */
function roundToEven(value: number, format: (places: number) => string, places: number): string {
  // A half ends after one more digit, which is far cheaper to ask for than all of them.
  const longer = format(places + 1);
  if (!/5(?:e|$)/.test(longer) || Number(longer) !== value) return format(places);
  const tie = /^(-?\d+\.\d*[02468])50{60}(e.*)?$/.exec(format(places + 61));
  return tie ? tie[1] + (tie[2] ?? "") : format(places);
}
