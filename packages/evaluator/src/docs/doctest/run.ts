import type { Evaluator } from "../../evaluation/evaluator.ts";
import { Attrs, attrsOf } from "../../runtime/attrs.ts";
import { valuesEqual } from "../../runtime/compare.ts";
import type { Environment } from "../../runtime/environment.ts";
import { NixError } from "../../runtime/errors.ts";
import { expectAttrs } from "../../runtime/expect.ts";
import { showValue } from "../../runtime/print.ts";
import { forceDeeply } from "../../runtime/print-plain.ts";
import { type Lazy, lazily, type Value } from "../../runtime/values.ts";
import type { Assignment, Expr, ParseResult } from "../../syntax/ast.ts";
import { parse, parseBareBindings } from "../../syntax/parser.ts";
import { resolveVariables } from "../../syntax/scopes.ts";
import { Source, STRING_ORIGIN } from "../../syntax/source.ts";
import { type Bytes, toBytes, toText } from "../../system/bytes.ts";
import type { FirnError } from "../../system/errors.ts";
import { allComments, type Comment, commentText } from "../comments.ts";
import type { DocLocation } from "../doc.ts";
import { ancestorsOf } from "../origin.ts";
import { Prober } from "../probe.ts";
import { locationOf } from "../syntax-doc.ts";
import { examplesOf, type Step } from "./examples.ts";
import { LacksContext, libFor, nixFilesUnder, openFile } from "./files.ts";

/** Unicode text, and plain data. */
export type Verdict =
  | { readonly outcome: "passed" }
  | { readonly outcome: "skipped"; readonly reason: string }
  | { readonly outcome: "failed"; readonly expected: string; readonly actual: string };

export type DoctestResult = Verdict & { readonly location: DocLocation; readonly code: string };

type Check = Extract<Step, { kind: "check" }>;

/** What examples take for granted, and only a package set or a configuration has. */
const CONTEXT_NAMES = /^(?:pkgs\w*|nixpkgs|stdenv|callPackage|config|options|inputs)$/;
const PRINT_LIMITS = { force: true, derivationPaths: true, maxDepth: 12, maxAttrs: 60, maxListItems: 60 };

const skipped = (reason: string): Verdict => ({ outcome: "skipped", reason });

/** Runs the examples of one comment, in a scope that grows with their definitions. */
class CommentRun {
  /** Why a defined name cannot be used. */
  private readonly unusable = new Map<Bytes, string>();

  constructor(
    private environment: Environment,
    private readonly comment: Comment,
    /** The name that the comment documents. */
    private readonly subject: Bytes | undefined,
    private readonly prober: Prober,
  ) {}

  private read(code: string, as: typeof parse = parse): ParseResult {
    return as(new Source(toBytes(code), STRING_ORIGIN, this.comment.source.folder));
  }

  private freeNames(root: Expr): { name: Bytes; isDefined: boolean }[] {
    const names: { name: Bytes; isDefined: boolean }[] = [];
    resolveVariables(root, ({ name }, binder, withs) => {
      if (!binder) names.push({ name, isDefined: !!withs || this.environment.lookup(name) !== undefined });
    });
    return names;
  }

  /** Why code cannot run outside the setting that its author had in mind. */
  private obstacle({ root, source }: ParseResult): string | undefined {
    if (/<nixpkgs>/.test(source.text)) return "it needs a package set";
    for (const { name, isDefined } of this.freeNames(root)) {
      if (this.unusable.has(name)) return this.unusable.get(name);
      if (!isDefined && CONTEXT_NAMES.test(name)) return `it needs '${name}'`;
      if (!isDefined && name === this.subject) return `its file does not export '${name}'`;
    }
    return undefined;
  }

  define(code: string): void {
    const tree = this.read(code, parseBareBindings);
    const { root } = tree;
    const obstacle = tree.problems.length > 0 ? "a definition before it is not Nix" : this.obstacle(tree);
    for (const { name } of root.kind === "attrs" ? root.definitions : []) {
      if (obstacle) this.unusable.set(name.name, obstacle);
      else this.unusable.delete(name.name);
    }
    const defined = obstacle ? undefined : this.prober.attempt(() => expectAttrs(this.environment.evaluate(root)));
    if (defined) this.environment = this.environment.bind(defined);
  }

  private evaluate({ root }: ParseResult): { value?: Value; error?: FirnError } {
    return this.prober.probe(
      lazily(() => {
        const value = this.environment.evaluate(root);
        forceDeeply(value);
        return value;
      }),
    );
  }

  private show({ value, error }: { value?: Value; error?: FirnError }): string {
    return toText(
      error ? `error: ${error.message}` : this.prober.quietly(() => showValue(value ?? null, PRINT_LIMITS)),
    );
  }

  check({ code, result }: Check): Verdict {
    const [example, wanted] = [this.read(code), result === undefined ? undefined : this.read(result)];
    const obstacle = this.obstacle(example) ?? (wanted && this.obstacle(wanted));
    if (obstacle) return skipped(obstacle);
    if (wanted && this.freeNames(wanted.root).some(({ isDefined }) => !isDefined))
      return skipped("the result is prose");
    if (result?.includes("/nix/store/...")) return skipped("the result is abridged");
    const failed = (actual: string): Verdict => ({ outcome: "failed", expected: result ?? "<error>", actual });
    // A misspelt name fails too, but it is not the error that the example means.
    const misspelt = this.freeNames(example.root).find(({ isDefined }) => !isDefined);
    if (misspelt) return failed(`error: undefined variable '${toText(misspelt.name)}'`);
    const actual = this.evaluate(example);
    if (actual.error instanceof LacksContext) return skipped(toText(actual.error.message));
    if (!wanted) return actual.error ? { outcome: "passed" } : failed(this.show(actual));
    const expected = this.evaluate(wanted);
    if (expected.error) return skipped(`the result is not a value: ${toText(expected.error.message)}`);
    if (actual.error) return failed(this.show(actual));
    if (this.prober.attempt(() => valuesEqual(actual.value ?? null, expected.value ?? null)))
      return { outcome: "passed" };
    const shown = this.show(actual);
    return [shown, this.show(expected)].every((text) => /«(?:lambda|.*primop)/.test(text))
      ? skipped("functions cannot be compared")
      : failed(shown);
  }
}

/** The binding that follows a comment, and those around it, outermost first. */
function bindingsAt({ source, end }: Comment): Assignment[] {
  const start = end + (/^(?:\s|#.*)*/.exec(source.text.slice(end))?.[0].length ?? 0);
  return ancestorsOf({ source, start, end: start + 1 }).filter((node) => node.kind === "assignment");
}

function stepLocation(comment: Comment, { line }: Step): DocLocation {
  const { file, line: first } = locationOf(comment);
  return { file, line: first + line, column: Math.max(comment.source.line(first + line)?.search(/\S/) ?? 0, 0) + 1 };
}

/** Evaluates the examples in doc comments. */
export class Doctest {
  private readonly prober: Prober;

  constructor(private readonly evaluator: Evaluator) {
    this.prober = new Prober(evaluator);
  }

  /** The files that paths stand for. One that is missing is an error. */
  filesOf(paths: readonly Bytes[]): Bytes[] {
    return [...new Set(paths.flatMap((path) => nixFilesUnder(this.evaluator, path)))];
  }

  /** `lib` stands in for the one that the file belongs to, if given. */
  runFile(file: Bytes, lib?: Lazy): DoctestResult[] {
    const tree = this.prober.quietly(() => this.evaluator.parseFile(file));
    const comments = allComments(tree.source).filter(({ style }) => style !== "line");
    const withSteps = comments.map((comment) => ({ comment, steps: examplesOf(commentText(comment)) }));
    const [problem] = tree.problems;
    if (problem) return [this.brokenFile(tree, new NixError(problem.message, problem))];
    const hasChecks = withSteps.some(({ steps }) => steps.some(({ kind }) => kind === "check"));
    const library = lib ?? libFor(file, this.evaluator, this.prober);
    const { value: defined = null, error } = hasChecks
      ? this.prober.probe(lazily(() => openFile(this.evaluator.importFile(file), library)))
      : {};
    if (error && !(error instanceof LacksContext)) return [this.brokenFile(tree, error)];
    return withSteps.flatMap(({ comment, steps }) =>
      steps.length > 0 ? this.runComment(comment, steps, library, defined, error) : [],
    );
  }

  private brokenFile({ root }: ParseResult, error: FirnError): DoctestResult {
    const position = error instanceof NixError && error.position?.source === root.source ? error.position : root;
    return {
      outcome: "failed",
      location: locationOf(position),
      code: "",
      expected: "a file that evaluates",
      actual: `error: ${toText(error.message)}`,
    };
  }

  /** An example sees the builtins, then lib, then what its file defines, down to the set that it stands in. */
  private scopeOf(bindings: readonly Assignment[], lib: Lazy, defined: Value): Environment {
    const sets = [this.evaluator.builtins, this.prober.probe(lib).value, attrsOf({ lib }), defined];
    let inner: Value | undefined = defined;
    for (const name of bindings.flatMap(({ path }) => path).slice(0, -1)) {
      const lazy: Lazy | undefined = inner instanceof Attrs && name.kind === "name" ? inner.get(name.name) : undefined;
      inner = lazy === undefined ? inner : this.prober.probe(lazy).value;
      sets.push(inner);
    }
    return sets.reduce(
      (scope: Environment, set) => (set instanceof Attrs ? scope.bind(set) : scope),
      this.evaluator.environment,
    );
  }

  private runComment(
    comment: Comment,
    steps: readonly Step[],
    lib: Lazy,
    defined: Value,
    lacking: FirnError | undefined,
  ): DoctestResult[] {
    const bindings = bindingsAt(comment);
    const last = bindings.at(-1)?.path.at(-1);
    const run = new CommentRun(
      this.scopeOf(bindings, lib, defined),
      comment,
      last?.kind === "name" ? last.name : undefined,
      this.prober,
    );
    return steps.flatMap((step) => {
      if (step.kind === "definition") {
        run.define(step.code);
        return [];
      }
      const verdict =
        step.kind === "skip" ? skipped(step.reason) : lacking ? skipped(toText(lacking.message)) : run.check(step);
      return { ...verdict, location: stepLocation(comment, step), code: step.code };
    });
  }
}
