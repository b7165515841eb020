const STOP_WORDS = new Set(
  `a an and any are as at be by can do does doing for from get given gives how i if in into is it its me my nix of on one
  or return returns some something that the their them then there these this to two use using want way what when whether
  which whose will with within you your`.split(/\s+/),
);

/** Each line holds words that programmers use for one thing. All are filed under the first. */
const SAME_MEANING = `
  set attrset attrs dictionary dict object record hashmap
  attribute attr field property
  list array
  string str
  element elem item entry member
  name key
  value val
  integer int
  boolean bool
  function fn lambda
  argument arg args parameter
  character char letter
  directory dir folder
  derivation drv package pkg
  separator sep delimiter
  concatenate concat join
  remove delete strip discard
  recursive recursively recurse deep deeply
  check test verify
  predicate pred
  condition cond conditional conditionally
  duplicate dedupe deduplicate
  generate gen
  maximum max larger largest bigger biggest greater
  minimum min smaller smallest
  configuration config
  environment env
  regex regexp
  binary bin executable program
  library lib
  hexadecimal hex
  has have
  identity id
  whitespace space blank
  uppercase upper capital
  lowercase lower
`;

/** A word before the colon suggests those after it, which count for less than the word itself. */
const RELATED = `
  merge: update combine union zip
  combine: merge concatenate zip compose
  append: concatenate
  remove: drop filter without subtract trim
  drop: remove
  skip: drop
  both: intersect common
  exclude: remove filter subtract
  keep: filter take
  select: filter pick
  pick: select take
  contain: has infix element
  include: contain has optional
  substring: infix
  exist: has
  start: prefix
  begin: prefix start
  end: suffix last
  extension: suffix
  condition: optional
  duplicate: unique
  distinct: unique
  reduce: fold
  accumulate: fold
  sum: fold add
  transform: map
  apply: map
  each: map every
  every: all each
  loop: map each
  iterate: map each
  size: length
  long: length
  many: count length
  number: integer
  order: sort
  sort: order
  search: find
  look: find
  lookup: find path
  position: index
  repeat: replicate
  print: trace
  log: trace
  debug: trace
  fail: throw abort assert
  error: throw
  catch: try
  nested: recursive path
  recursive: nested
  parse: from convert
  convert: parse
  serialize: convert generate
  write: generate
  load: import read
  read: import content
  quote: escape
  pad: fixed width
  slice: sublist substring
  create: generate make
  make: generate create
  build: generate make create
  chain: pipe compose
  pair: zip
  difference: subtract
  common: intersect
  intersection: intersect
  remainder: mod
  modulo: mod
  round: floor ceil
  fallback: default
  default: fallback
  newer: version least older
  rename: name map
  overlay: extend extension
  combination: cartesian product cross
  invert: reverse not
  swap: flip
  split: partition
`;

/** Crude, but the same for questions and docs, which is all that matters. */
function stem(word: string): string {
  if (word.length <= 3 || /string$|thing$|ss$|us$/.test(word)) return word;
  const singular = word.replace(/ies$/, "y").replace(/(?<=ss|x|ch|sh)es$|s$/, "");
  if (singular.endsWith("string")) return singular;
  const root = singular.replace(/(?<=[aeiouy].*\w)(?:ing|ed|ion|ly)$/, "");
  return (root === singular ? root : root.replace(/([gmnpt])\1$/, "$1")).replace(/(?<=...)e$/, "");
}

const linesOf = (table: string): string[][] =>
  table
    .trim()
    .split("\n")
    .map((line) => line.match(/\w+/g) ?? []);

const filedUnder = new Map(linesOf(SAME_MEANING).flatMap((words) => words.map((word) => [word, words[0]] as const)));
const filedByStem = new Map(
  [...filedUnder].filter(([word]) => word !== "attrs" && word !== "attr").map(([word, first]) => [stem(word), first]),
);

function termOf(word: string): string {
  return stem(filedUnder.get(word) ?? filedByStem.get(stem(word)) ?? word);
}

const related = new Map(linesOf(RELATED).map(([word, ...others]) => [termOf(word), others.map(termOf)]));

/** The words of a text or of a name in camel case, in the form in which they are indexed. */
export function termsOf(text: string): string[] {
  const spaced = text
    .replace(/\battribute[ -]set/gi, "set")
    .replace(/([a-z\d])([A-Z])|([A-Z])([A-Z][a-z]{2})/g, "$1$3 $2$4");
  const words = spaced.toLowerCase().match(/\p{L}+/gu) ?? [];
  return words.filter((word) => word.length > 1 && !STOP_WORDS.has(word)).map(termOf);
}

/** Neighbouring terms, joined. A doc that has the question's words side by side is likelier to answer it. */
export function pairsOf(terms: readonly string[]): string[] {
  return terms.slice(1).map((term, index) => `${terms[index]}+${term}`);
}

const COMMONPLACE = new Set(termsOf("list set attribute string value element function"));

/** Whether a term says only what kind of data is meant, and not what to do with it. */
export function isCommonplace(term: string): boolean {
  return COMMONPLACE.has(term);
}

export function relatedTerms(term: string): readonly string[] {
  return related.get(term) ?? [];
}
