/*
 * Documentation as plain data, which can cross a worker boundary or be printed as JSON. Strings here are Unicode
 * text, not `Bytes`. Those marked CommonMark hold no image, raw HTML, command link or control character.
 */

export interface DocLocation {
  /** A path, or a name such as `«string»`. */
  readonly file: string;
  /** One-based, with the column in bytes, as Nix counts. */
  readonly line: number;
  readonly column: number;
}

export interface DocArgument {
  /** Empty for a set pattern that has no name. */
  readonly name: string;
  /** CommonMark. Empty when there is nothing to say. */
  readonly description: string;
  /** The source of the default value, for a field that has one. */
  readonly default?: string;
  /** The fields of a set pattern. */
  readonly fields?: readonly DocArgument[];
  /** Whether a set pattern takes other fields too. */
  readonly ellipsis?: boolean;
}

export interface DocExample {
  /** CommonMark, on one line. */
  readonly title?: string;
  /** CommonMark: code blocks, and any prose around them. */
  readonly text: string;
}

/** What a comment says. */
export interface DocContent {
  /** The type signature without the name, such as `[a] -> Int`. It may span lines. */
  readonly type?: string;
  /** In the order of application. */
  readonly arguments: readonly DocArgument[];
  /** CommonMark, without the type, arguments and examples. Empty for something undocumented. */
  readonly text: string;
  readonly examples: readonly DocExample[];
  /** CommonMark: why not to use it, and what to use instead. */
  readonly deprecation?: string;
}

export interface Doc extends DocContent {
  /** The fullest name known, such as `lib.lists.take` or `builtins.map`. Empty for an anonymous function. */
  readonly name: string;
  readonly kind: "function" | "builtin" | "attribute";
  /** The other names of the same definition. */
  readonly aliases: readonly string[];
  /** Where it is defined. A builtin has none. */
  readonly location?: DocLocation;
  /** Where its lambda starts, which is what Nix calls a function's position. */
  readonly lambdaLocation?: DocLocation;
  /** Whether it comes from `<firn/lib>` and not from nixpkgs. */
  readonly bundled: boolean;
  /** How many of `arguments` the value has been given already. */
  readonly applied: number;
  /** For a functor with a doc of its own: the doc of the `__functor` that it is called through. */
  readonly wrapper?: Doc;
}

export interface DocSource {
  readonly location: DocLocation;
  /** The definition, without the indentation that all its lines share. */
  readonly code: string;
}

export interface SearchHit {
  readonly name: string;
  readonly aliases: readonly string[];
  readonly type?: string;
  /** The first sentence, as plain text. */
  readonly summary: string;
  readonly deprecated: boolean;
  readonly bundled: boolean;
  readonly location?: DocLocation;
}
