/** Nix's base 32: no e, o, t or u, and the digest read as one little-endian number. */
export const NIX32_DIGITS = "0123456789abcdfghijklmnpqrsvwxyz";

export function nix32Length(byteCount: number): number {
  return Math.ceil((byteCount * 8) / 5);
}

export function encodeNix32(bytes: Uint8Array): string {
  const codes = new Array<number>(nix32Length(bytes.length));
  let place = codes.length;
  let pending = 0;
  let pendingBits = 0;
  for (let i = 0; i < bytes.length; i++) {
    pending |= bytes[i] << pendingBits;
    for (pendingBits += 8; pendingBits >= 5; pendingBits -= 5, pending >>= 5) {
      codes[--place] = NIX32_DIGITS.charCodeAt(pending & 31);
    }
  }
  if (place > 0) codes[0] = NIX32_DIGITS.charCodeAt(pending);
  return String.fromCharCode(...codes);
}

/** Undefined on a foreign character. A number too large for its digits' bytes comes back a byte longer. */
export function decodeNix32(text: string): Buffer | undefined {
  const bytes: number[] = [];
  let pending = 0;
  let pendingBits = 0;
  for (let i = text.length - 1; i >= 0; i--) {
    const digit = NIX32_DIGITS.indexOf(text[i]);
    if (digit < 0) return undefined;
    pending |= digit << pendingBits;
    for (pendingBits += 5; pendingBits >= 8; pendingBits -= 8, pending >>= 8) bytes.push(pending & 255);
  }
  if (pending !== 0) bytes.push(pending);
  return Buffer.from(bytes);
}
