/** The part of TextMate's grammar format that ours use. */

export type Captures = Readonly<Record<number, Rule>>;

export interface Rule {
  readonly include?: string;
  readonly name?: string;
  readonly contentName?: string;
  readonly match?: string;
  readonly captures?: Captures;
  readonly begin?: string;
  readonly beginCaptures?: Captures;
  readonly end?: string;
  readonly endCaptures?: Captures;
  readonly while?: string;
  readonly patterns?: readonly Rule[];
}

export interface Grammar {
  readonly scopeName: string;
  readonly injectionSelector?: string;
  readonly patterns: readonly Rule[];
  readonly repository?: Readonly<Record<string, Rule>>;
}

/** Writes an Oniguruma pattern without doubled backslashes. */
export const re = String.raw;

export const include = (...names: string[]): Rule[] => names.map((name) => ({ include: `#${name}` }));

/** Gives the groups of a match their scopes, in order. */
export const groups = (...scopes: string[]): Captures =>
  Object.fromEntries(scopes.map((scope, index) => [index + 1, { name: scope }]));

export const whole = (scope: string): Captures => ({ 0: { name: scope } });
