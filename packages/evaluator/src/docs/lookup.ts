import type { Evaluator } from "../evaluation/evaluator.ts";
import { autoCall } from "../evaluation/selection.ts";
import { Attrs, attrsOf, updateAttrs } from "../runtime/attrs.ts";
import { NixError } from "../runtime/errors.ts";
import { describeType, expectAttrs, missingAttribute } from "../runtime/expect.ts";
import { Closure, lazily } from "../runtime/values.ts";
import type { Expr } from "../syntax/ast.ts";
import { quoteName } from "../syntax/quoting.ts";
import { type Bytes, toBytes } from "../system/bytes.ts";
import { showEntry } from "./catalogue.ts";
import type { DocEngine } from "./engine.ts";
import type { ExpressionScope } from "./expression-doc.ts";

/* Finding what a name on a command line means, where there is no REPL scope to look it up in. */

/** A file's set. A function around it gets `args`, and `lib` if it takes that. */
export function loadForDocs(evaluator: Evaluator, file: Bytes, args: Attrs): Attrs {
  const root = evaluator.importFile(file);
  const formals = root instanceof Closure ? root.code.lambda.pattern?.formals : undefined;
  const takesLib = formals?.some(({ name }) => name.name === "lib");
  const value = autoCall(root, takesLib ? updateAttrs(attrsOf({ lib: lazily(() => evaluator.lib()) }), args) : args);
  if (value instanceof Attrs) return value;
  throw new NixError(`'${file}' defines no names: it is ${describeType(value)}, not a set`);
}

/** A name may leave out `builtins.`, `lib.` and lib's namespace. The attributes of `loaded` come first. */
export function resolveName(engine: DocEngine, text: Bytes, loaded: readonly Attrs[]): [Expr, ExpressionScope] {
  const { evaluator } = engine;
  const lib = expectAttrs(evaluator.lib());
  const sets = [evaluator.builtins, lib, attrsOf({ lib }), ...loaded];
  const environment = sets.reduce((outer, set) => outer.bind(set), evaluator.environment);
  const isBare = /^[a-zA-Z_][\w'-]*$/.test(text);
  const set = sets.findLast((candidate) => candidate.get(text) !== undefined);
  if (isBare && set && text !== "lib") {
    // As a selection, so that a constant has its doc too, and a keyword such as `or` can be asked for.
    const select = evaluator.parseText(`set.${quoteName(text)}`).root;
    return [select, { environment: environment.bind(attrsOf({ set })) }];
  }
  if (isBare && environment.lookup(text) === undefined) {
    const entries = engine.subjects.libCatalogue().all();
    const [entry] = entries.filter(({ name }) => name === text).sort((a, b) => a.path.length - b.path.length);
    if (entry) return resolveName(engine, toBytes(showEntry(entry)), []);
    const error = missingAttribute(lib, text);
    error.message = `nothing is called '${text}' in the builtins${loaded.length > 0 ? ", lib or the given files" : " or in lib"}`;
    throw error.wanting(text, () => [...environment.variables().keys(), ...entries.map(({ name }) => name)]);
  }
  return [evaluator.check(evaluator.parseText(text), environment), { environment, sets }];
}
