import { isUtf8 } from "node:buffer";
import { fitsInt, fromBigInt } from "../runtime/arithmetic.ts";
import { buildAttrs } from "../runtime/attrs.ts";
import { NixError } from "../runtime/errors.ts";
import { addItem } from "../runtime/lists.ts";
import { NixFloat, type Value } from "../runtime/values.ts";
import { matchEnd } from "../syntax/lexer.ts";
import { nullByteMessage } from "../syntax/literal-values.ts";
import { Source } from "../syntax/source.ts";
import { intern, type SymbolId } from "../syntax/symbols.ts";
import { type Bytes, isAscii, toBuffer, toBytes, toText } from "../system/bytes.ts";

const NUMBER = /-?(?:0|[1-9][0-9]*)(?:\.[0-9]+)?(?:[eE][+-]?[0-9]+)?/y;
const PLAIN_TEXT = /[ !#-[\]-\xff]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4})/y;
const WORDS: Record<string, [string, Value]> = { t: ["true", true], f: ["false", false], n: ["null", null] };

/** `JSON.parse` cannot serve: it loses 64-bit integers, and the difference between 1 and 1.0. */
class JsonReader {
  private at: number;

  constructor(private readonly text: Bytes) {
    this.at = text.startsWith("\xef\xbb\xbf") ? 3 : 0;
  }

  readDocument(): Value {
    const value = this.readValue();
    if (this.next() !== "") throw this.unexpected("end of input");
    return value;
  }

  /** The next character that is no space. */
  private next(): string {
    let char = this.text.charAt(this.at);
    while (char === " " || char === "\n" || char === "\t" || char === "\r") char = this.text.charAt(++this.at);
    return char;
  }

  private accept(char: string): boolean {
    if (this.next() !== char) return false;
    this.at++;
    return true;
  }

  private failure(problem: Bytes): NixError {
    const { line, column } = new Source(this.text, "", "/").locate(this.at);
    return new NixError(`JSON parse error at line ${line}, column ${column}: ${problem}`);
  }

  private unexpected(expected: string): NixError {
    const char = this.text.charAt(this.at);
    const found =
      char === "" ? "end of input" : /[!-~]/.test(char) ? `'${char}'` : `byte 0x${char.charCodeAt(0).toString(16)}`;
    return this.failure(`syntax error, unexpected ${found}; expected ${expected}`);
  }

  private readValue(): Value {
    const char = this.next();
    if (char === '"') return this.readString();
    if (this.accept("{")) return this.readObject();
    if (this.accept("[")) return this.readArray();
    const word = WORDS[char];
    if (!word || !this.text.startsWith(word[0], this.at)) return this.readNumber();
    this.at += word[0].length;
    return word[1];
  }

  private readArray(): Value {
    const items: Value[] = [];
    if (this.accept("]")) return items;
    do addItem(items, this.readValue());
    while (this.accept(","));
    if (!this.accept("]")) throw this.unexpected("',' or ']'");
    return items;
  }

  private readObject(): Value {
    const keys: SymbolId[] = [];
    const values: Value[] = [];
    if (!this.accept("}")) {
      do {
        if (this.next() !== '"') throw this.unexpected("a name in double quotes");
        keys.push(intern(this.readString()));
        if (!this.accept(":")) throw this.unexpected("':'");
        addItem(values, this.readValue());
      } while (this.accept(","));
      if (!this.accept("}")) throw this.unexpected("',' or '}'");
    }
    // Of equal names, the last counts.
    return buildAttrs(keys.reverse(), values.reverse());
  }

  private readNumber(): Value {
    const end = matchEnd(NUMBER, this.text, this.at);
    if (end === 0) throw this.unexpected("a value");
    const digits = this.text.slice(this.at, end);
    const number = Number(digits);
    if (!Number.isFinite(number)) throw this.failure(`number overflow parsing '${digits}'`);
    this.at = end;
    if (/[.eE]/.test(digits)) return new NixFloat(number);
    if (Number.isSafeInteger(number)) return number || 0;
    const exact = BigInt(digits);
    if (fitsInt(exact)) return fromBigInt(exact);
    if (exact > 0 && exact < 2n ** 64n)
      throw new NixError(`unsigned json number ${digits} outside of Nix integer range`);
    return new NixFloat(number);
  }

  private readString(): Bytes {
    const { text, at: start } = this;
    this.at = matchEnd(PLAIN_TEXT, text, start + 1);
    const hasEscapes = text[this.at] === "\\";
    while (text[this.at] === "\\") {
      const end = matchEnd(ESCAPE, text, this.at);
      if (end === 0) throw this.failure("invalid string: forbidden character after backslash");
      this.at = matchEnd(PLAIN_TEXT, text, end);
    }
    if (text[this.at] !== '"') throw this.unexpected(`'"'`);
    const written = text.slice(start + 1, this.at++);
    if (!isAscii(written) && !isUtf8(toBuffer(written))) throw this.failure("invalid string: ill-formed UTF-8 byte");
    if (!hasEscapes) return written;
    const decoded: string = JSON.parse(`"${toText(written)}"`);
    if (/\p{Surrogate}/u.test(decoded)) throw this.failure("invalid string: unpaired surrogate");
    if (decoded.includes("\0")) throw new NixError(nullByteMessage(toBytes(decoded)));
    return toBytes(decoded);
  }
}

export function parseJson(text: Bytes): Value {
  return new JsonReader(text).readDocument();
}
