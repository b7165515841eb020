import type { Bytes } from "../system/bytes.ts";
import { FirnError } from "../system/errors.ts";

/** One flag for each of the 256 bytes. */
export type ByteSet = Uint8Array;

export type Pattern =
  | { kind: "byte"; set: ByteSet }
  | { kind: "start" }
  | { kind: "end" }
  | { kind: "sequence"; items: Pattern[] }
  | { kind: "choice"; branches: Pattern[] }
  | { kind: "group"; index: number; body: Pattern }
  /** `counted` tells `{1,}` from `+`: it copies its body, which shows when the body can be empty. */
  | { kind: "repeat"; body: Pattern; min: number; max: number; counted: boolean };

export interface ParsedRegex {
  pattern: Pattern;
  groupCount: number;
}

/** libstdc++ refuses an automaton with more states. */
const MAX_STATES = 100_000;
/** Only these may follow a backslash: `\]`, `\}` and `\d` are errors. */
const SPECIAL = ".[\\()*+?{|^$";
const SHORT_REPEATS: Record<string, [number, number]> = { "*": [0, Infinity], "+": [1, Infinity], "?": [0, 1] };

const CLASSES = new Map<string, RegExp>([
  ["alnum", /[0-9A-Za-z]/],
  ["alpha", /[A-Za-z]/],
  ["blank", /[ \t]/],
  ["cntrl", /[^ -~\x80-\xff]/],
  ["d", /\d/],
  ["digit", /\d/],
  ["graph", /[!-~]/],
  ["lower", /[a-z]/],
  ["print", /[ -~]/],
  ["punct", /[!-/:-@[-`{-~]/],
  ["s", /[ \t-\r]/],
  ["space", /[ \t-\r]/],
  ["upper", /[A-Z]/],
  ["w", /\w/],
  ["xdigit", /[0-9A-Fa-f]/],
]);

/** POSIX's names for `[.name.]`, in runs that start at the given code. Letters name themselves. */
const CHARACTER_NAMES: [number, string][] = [
  [0, "NUL SOH STX ETX EOT ENQ ACK alert backspace tab newline vertical-tab form-feed carriage-return SO SI"],
  [16, "DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC IS4 IS3 IS2 IS1"],
  [32, "space exclamation-mark quotation-mark number-sign dollar-sign percent-sign ampersand apostrophe"],
  [40, "left-parenthesis right-parenthesis asterisk plus-sign comma hyphen period slash"],
  [48, "zero one two three four five six seven eight nine"],
  [58, "colon semicolon less-than-sign equals-sign greater-than-sign question-mark commercial-at"],
  [91, "left-square-bracket backslash right-square-bracket circumflex underscore grave-accent"],
  [123, "left-curly-bracket vertical-line right-curly-bracket tilde DEL"],
];

function namedCharacter(name: string): number | undefined {
  if (/^[A-Za-z]$/.test(name)) return name.charCodeAt(0);
  for (const [first, names] of CHARACTER_NAMES) {
    const offset = names.split(" ").indexOf(name);
    if (offset >= 0) return first + offset;
  }
  return undefined;
}

const singletons: ByteSet[] = [];

function singleton(code: number): ByteSet {
  singletons[code] ??= new Uint8Array(256).fill(1, code, code + 1);
  return singletons[code];
}

const ANY_BYTE: ByteSet = new Uint8Array(256).fill(1);

/** Ranges compare C `char`s, which are signed. */
function signed(code: number): number {
  return (code << 24) >> 24;
}

function stateCount(pattern: Pattern): number {
  switch (pattern.kind) {
    case "sequence":
      return pattern.items.reduce((sum, item) => sum + stateCount(item), 1);
    case "choice":
      return pattern.branches.reduce((sum, branch) => sum + stateCount(branch) + 2, -2);
    case "group":
      return stateCount(pattern.body) + 2;
    case "repeat": {
      const { body, min, max, counted } = pattern;
      if (!counted) return stateCount(body) + (max === 1 ? 2 : 1);
      return max === Infinity ? stateCount(body) * (min + 2) + 2 : stateCount(body) * (max + 1) + max - min + 2;
    }
    default:
      return 1;
  }
}

/** Reads an extended POSIX regular expression, accepting just what libstdc++ accepts. */
export function parseRegex(source: Bytes): ParsedRegex {
  let at = 0;
  let groupCount = 0;

  function invalid(): never {
    throw new FirnError(`invalid regular expression '${source}'`);
  }

  function skip(character: string): boolean {
    if (source[at] !== character) return false;
    at++;
    return true;
  }

  function choice(): Pattern {
    const branches = [sequence()];
    while (skip("|")) branches.push(sequence());
    return branches.length === 1 ? branches[0] : { kind: "choice", branches };
  }

  function sequence(): Pattern {
    const items: Pattern[] = [];
    while (at < source.length && source[at] !== "|" && source[at] !== ")") {
      if (skip("^")) items.push({ kind: "start" });
      else if (skip("$")) items.push({ kind: "end" });
      else items.push(repeated(atom()));
    }
    return { kind: "sequence", items };
  }

  function atom(): Pattern {
    if (skip(".")) return { kind: "byte", set: ANY_BYTE };
    if (skip("[")) return { kind: "byte", set: bracket() };
    if (skip("(")) {
      const index = groupCount++;
      const body = choice();
      return skip(")") ? { kind: "group", index, body } : invalid();
    }
    const escaped = skip("\\");
    if (at === source.length || escaped !== SPECIAL.includes(source[at])) invalid();
    return { kind: "byte", set: singleton(source.charCodeAt(at++)) };
  }

  function repeated(body: Pattern): Pattern {
    const counted = source[at] === "{";
    const bounds = counted ? interval() : SHORT_REPEATS[source[at]];
    if (!bounds) return body;
    at++;
    return repeated({ kind: "repeat", body, min: bounds[0], max: bounds[1], counted });
  }

  /** Stops on the closing brace. */
  function interval(): [number, number] {
    const [text, low, comma, high] = /^\{(\d+)(,(\d*))?\}/.exec(source.slice(at)) ?? invalid();
    at += text.length - 1;
    const max = comma ? Number(high || Infinity) : Number(low);
    return max < Number(low) ? invalid() : [Number(low), max];
  }

  function atBracketName(): boolean {
    return source[at] === "[" && /[.:=]/.test(source[at + 1] ?? "");
  }

  /** Adds `[:class:]`, `[=a=]` or `[.name.]`. Only the last may start a range, so only it gives a code. */
  function bracketName(set: ByteSet): number | undefined {
    const mark = source[at + 1];
    const end = source.indexOf(mark, at + 2);
    if (end < 0 || source[end + 1] !== "]") invalid();
    const name = source.slice(at + 2, end);
    at = end + 2;
    if (mark === ":") {
      const members = CLASSES.get(name.toLowerCase()) ?? invalid();
      for (let code = 0; code < 128; code++) if (members.test(String.fromCharCode(code))) set[code] = 1;
      return undefined;
    }
    const code = namedCharacter(name) ?? invalid();
    set[code] = 1;
    if (mark === ".") return code;
    if (name.length === 1) set[code ^ 0x20] = 1;
    return undefined;
  }

  function bracket(): ByteSet {
    const set = new Uint8Array(256);
    const negated = skip("^");
    const first = at;
    let rangeStart: number | undefined;
    while (at === first || !skip("]")) {
      if (at >= source.length) invalid();
      if (atBracketName()) {
        rangeStart = bracketName(set);
      } else if (source[at] === "-" && at > first && source[at + 1] !== "]") {
        at++;
        const rangeEnd = signed(source.charCodeAt(at));
        if (rangeStart === undefined || atBracketName() || signed(rangeStart) > rangeEnd) invalid();
        for (let code = signed(rangeStart); code <= rangeEnd; code++) set[code & 0xff] = 1;
        rangeStart = undefined;
        at++;
      } else {
        rangeStart = source.charCodeAt(at++);
        set[rangeStart] = 1;
      }
    }
    if (negated) for (let code = 0; code < 256; code++) set[code] ^= 1;
    return set;
  }

  const pattern = choice();
  if (at < source.length) invalid();
  if (stateCount(pattern) + 3 > MAX_STATES) {
    throw new FirnError(`memory limit exceeded by regular expression '${source}'`);
  }
  return { pattern, groupCount };
}
