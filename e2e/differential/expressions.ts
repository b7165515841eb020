// Random expressions that mostly have the right types. In a template, `«type»` is a subexpression, `«type a:int»` one
// that also sees the variable `a`, and `«name»` an attribute's name. `B.` is short for `builtins.`.

const lines = (text) => text.trim().split(/\s*\n\s*| {2,}/);

const LEAVES = {
  int: lines("0  1  2  3  7  (-1)  (-5)  255  2147483648  4294967297  9007199254740993  (-9007199254740992)"),
  small: lines("0  1  2  3  5"),
  float: lines("0.0  0.5  1.0  2.5  (-1.5)  .1  1.0e10  1.5e-7  123456.789  3.0e17"),
  bool: ["true", "false"],
  string: lines(String.raw`""  "a"  "b"  "ab"  "a b"  "é✓"  "a/b/"  "/x/y"  "1.2.3pre4"  "foo-1.0"  "10"  "2a"
    "q\"\\\n\t"  "$a$$"  "<&>"  ''a''${"$"}b'''c''  x:y  "__proto__"  "."`),
  path: lines("/.  /a  /a/b.c  /a/../b  /a/./b"),
  name: lines(`a  b  c  a  b  "1"  "é"  __proto__  "a b"`),
  key: lines(`"a"  "b"  "c"  "1"  "é"  "__proto__"  "constructor"`),
  list: ["[ ]", "[ 1 ]", '[ null "a" [ ] ]'],
  ints: ["[ ]", "[ 3 1 2 ]", "[ 2 2 0 (-1) ]"],
  strings: ["[ ]", '[ "b" "a" ]', '[ "" "é" "Z" "ab" ]'],
  set: ["{ }", "{ a = 1; }", '{ b = "x"; a.b = 2; }', '{ c = null; "1" = [ ]; }'],
  function: lines("(x: x)  B.toString  B.typeOf  ({ a ? 1, ... }: a)  (B.add 1)  (x: [ x ])"),
};

const FORMS = {
  int: lines(`
    «int» + «int»  «int» - «int»  «int» * «small»  «int» / «int»  -«int»  «int» - «int» - «int» * «small»
    B.bitAnd «int» «int»  B.bitOr «int» «int»  B.bitXor «int» «int»  B.div «int» «int»  B.sub «int» «int»
    B.floor «float»  B.ceil «float»  B.length «list»  B.stringLength «string»  B.compareVersions «string» «string»
    B.foldl' (p: q: «int p:int q:int») «int» «ints»  B.head «ints»  B.elemAt «ints» «small»
    let f = n: if n <= 0 then «int» else f (B.sub n 1) + «int n:int»; in f «small»
    let __sub = p: q: p + q; in «int» - «int»  B.fromJSON (toString «int»)`),
  float: lines(`
    «float» + «number»  «number» - «float»  «float» * «number»  «number» / «float»  -«float»
    B.mul «float» «int»  B.add «int» «float»`),
  bool: lines(`
    «bool» && «bool» || «bool»  «bool» -> «bool» -> «bool»  !«bool» == «bool»  «any» == «any»  «any» != «any»
    «number» < «number»  «number» >= «number»  «string» <= «string»  «ints» > «ints»  «path» < «path»  «number» == «number»
    «list» == «list»  «set» == «set»  let v = «any»; in [ v ] == [ v ]  let v = «any»; in v == v
    «any» ? «name»  «set» ? «name».«name»  «set» ? \${«key»}  B.hasAttr «key» «set»  B.elem «any» «list»
    B.all (p: «bool p:int») «ints»  B.any (p: «bool p:any») «list»  (B.tryEval «any»).success
    B.isInt «any»  B.isFloat «any»  B.isString «any»  B.isPath «any»  B.isList «any»  B.isAttrs «any»
    B.isFunction «any»  B.isBool «any»  isNull «any»  B.hasContext «string»`),
  string: lines(`
    «string» + «string»  "<\${«string»}\${«string»}>"  ''\${«string»} x''  toString «any»  toString «list»  toString «float»
    B.substring «small» «small» «string»  B.substring «small» (-1) «string»  B.concatStringsSep «string» «strings»
    B.replaceStrings [ «string» «string» ] [ «key» (B.toFile "r" «key») ] «string»  B.typeOf «any»  baseNameOf «string»
    dirOf «string»  baseNameOf «path»  B.hashString "sha1" «string»  B.hashString "md5" «string»  B.toJSON «strings»
    B.toJSON { «name» = «ints»; z = «bool»; }  B.toXML [ «int» «string» { «name» = «bool»; } ]  B.placeholder «key»
    "\${{ __toString = self: «string»; }}"  "\${{ outPath = «string»; }}"  B.toFile "f" «string»
    B.unsafeDiscardStringContext «string»  (B.parseDrvName «string»).version  B.head «strings»`),
  path: lines("«path» + «string»  dirOf «path»  «path» + «path»  /a/${«key»}/b"),
  ints: lines(`
    [ «int» «int» «int» ]  «ints» ++ «ints»  map (p: «int p:int») «ints»  B.genList (p: «int p:int») «small»
    B.sort B.lessThan «ints»  B.sort (p: q: p / 2 > q / 2) «ints»  B.filter (p: «bool p:int») «ints»  B.tail «ints»
    map (e: e.key) (B.genericClosure { startSet = map (key: { inherit key; }) «ints»; operator = e: [ { key = e.key / 2; } ]; })`),
  strings: lines(`
    [ «string» «string» ]  B.attrNames «set»  B.splitVersion «string»  B.sort (p: q: p < q) «strings»  map toString «ints»
    B.filter B.isString (B.split "[./ ]" «string»)`),
  list: lines(`
    «ints»  «strings»  [ «any» «any» ]  «list» ++ «list»  B.attrValues «set»  B.concatLists [ «list» «list» ]
    B.concatMap (p: «list p:any») «list»  B.catAttrs «key» [ «set» «set» ]  map (p: «function» p) «list»
    B.split "(a)|(b)" «string»  B.match "(.*)(/.*)?" «string»`),
  set: lines(`
    { «name» = «any»; z = «any»; }  { a.«name» = «any»; a.z = «any»; b.«name» = 1; }  «set» // «set»
    rec { p = «int»; q = «any p:int»; }  rec { p = «any q:string»; q = «string»; \${«key»} = p; }
    { \${«key»} = «any»; \${null} = 1; }  { inherit («set») «name»; }  let a = «any»; in { inherit a; }
    { a = { b = «any»; }; a.c = «any»; }  rec { __overrides = { p = «int»; }; p = 1; q = p; }
    removeAttrs «set» [ «key» «key» ]  B.intersectAttrs «set» «set»  B.mapAttrs (p: q: «any p:string q:any») «set»
    B.listToAttrs [ { name = «key»; value = «any»; } { name = «key»; value = «any»; } ]  B.tryEval «any»
    B.zipAttrsWith (p: q: «any p:string q:list») [ «set» «set» ]  B.partition (p: «bool p:int») «ints»
    B.groupBy B.typeOf «list»  B.functionArgs «function»  B.parseDrvName «string»  B.getContext «string»
    ({ a ? «any», ... }@p: p // { c = a; }) «set»  B.fromJSON (B.toJSON { k = «strings»; })`),
  function: lines("p: «any p:any»  { a, b ? «any a:any» }: b  { __functor = self: p: «any p:any self:set»; }"),
  any: lines(`
    «set».«name»  «any».«name».«name» or «any»  «function» «any»  B.getAttr «key» «set»  B.head «list»
    with «set»; with «set»; c  null`),
};

/** These give whatever type is wanted. */
const WRAPPERS = lines(`
  if «bool» then «T» else «T»  let p = «int»; q = «string p:int»; in «T p:int q:string»  (p: «T p:any») «any»
  let q = «list»; p = «set»; in «T p:set q:list»  assert «bool» || «bool»; «T»  B.seq «any» «T»  B.deepSeq «any» «T»
  with { p = «int»; }; «T»  ({ p, q ? «float p:int» }: «T p:int q:float») { p = «int»; }  { v = «T»; }.v
  let unused = throw "no"; in «T»  let inherit ({ v = «T»; }) v; in v  (p: q: q) (abort "no") «T»`);

const VALUE_TYPES = ["int", "float", "bool", "string", "path", "list", "set", "function"];

export function randomExpression(random, wanted = "any", depth = 3, variables = {}) {
  if (wanted === "name" || wanted === "key" || wanted === "small") return random.pick(LEAVES[wanted]);
  if (random.oneIn(150)) return '(throw "thrown")';
  let type = wanted === "number" ? random.pick(["int", "float"]) : wanted;
  if (random.oneIn(80) || (type === "any" && (depth === 0 || !random.oneIn(5)))) type = random.pick(VALUE_TYPES);
  const inScope = Object.keys(variables).filter((name) => wanted === "any" || variables[name] === type);
  if (inScope.length > 0 && random.oneIn(2)) return random.pick(inScope);
  if (depth === 0 || (type !== "any" && depth < 3 && random.oneIn(4))) return `(${expand(random.pick(LEAVES[type]))})`;
  const template = random.oneIn(5) ? random.pick(WRAPPERS).replaceAll("«T", `«${type}`) : random.pick(FORMS[type]);
  const fill = (_, hole) => {
    const [holeType, ...bound] = hole.split(" ");
    // A `let` or `rec` shadows these in all its parts, where they could refer to themselves.
    const outer = /\b(let|rec)\b|\?/.test(template) ? {} : variables;
    const inner = { ...outer, ...Object.fromEntries(bound.map((variable) => variable.split(":"))) };
    return randomExpression(random, holeType, depth - 1, inner);
  };
  return `(${expand(template).replace(/«([^»]*)»/g, fill)})`;
}

function expand(text) {
  return text.replace(/\bB\./g, "builtins.");
}

/** A call of `match` or `split`, with a pattern that is well formed or, half the time, a jumble. */
export function randomRegexCall(random) {
  const atom = (depth) =>
    depth > 0 && random.oneIn(3) ? `(${choice(depth - 1)})` : random.pick(["a", "b", "a", ".", "[ab]", "[^a]", "()"]);
  const term = (depth) =>
    random.oneIn(12)
      ? random.pick("^$")
      : atom(depth) + random.pick(["", "", "", "*", "+", "?", "{2}", "{0,2}", "{1,}"]);
  const choice = (depth) => random.times(1, 2, () => random.times(1, 2, () => term(depth)).join("")).join("|");
  const jumble = () => random.pick([..."ab-[][]^\\(){},1*|.", "[:alpha:]", "[.a.]", "[=a=]"]);
  const [pattern, alphabet] = random.oneIn(2) ? [choice(1), "aabc"] : [random.times(1, 5, jumble).join(""), "aAb-]1"];
  const [quoted, subject] = [JSON.stringify(pattern), random.times(0, 4, () => random.pick(alphabet)).join("")];
  // A pattern moves to another engine after its first uses.
  return `builtins.genList (_: [ (builtins.match ${quoted} "${subject}") (builtins.split ${quoted} "${subject}") ]) 6`;
}
