import type { Evaluator } from "../../evaluation/evaluator.ts";
import { Attrs, attrsOf } from "../../runtime/attrs.ts";
import type { Environment } from "../../runtime/environment.ts";
import { NixError } from "../../runtime/errors.ts";
import { type Lazy, lazily, type Value } from "../../runtime/values.ts";
import type { Node, ParseResult } from "../../syntax/ast.ts";
import { type Bytes, toText } from "../../system/bytes.ts";
import type { FirnError } from "../../system/errors.ts";
import { allComments, type Comment, commentText } from "../comments.ts";
import type { DocLocation } from "../doc.ts";
import { ancestorsOf } from "../origin.ts";
import { Prober } from "../probe.ts";
import { locationOf } from "../syntax-doc.ts";
import { CommentRun, skipped, type Verdict } from "./comment-run.ts";
import { examplesOf, type Step } from "./examples.ts";
import { LacksContext, libFor, localsOf, nixFilesUnder, openFile } from "./files.ts";

export type DoctestResult = Verdict & { readonly location: DocLocation; readonly code: string };

/** The nodes around what follows a comment, outermost first, down to the binding that it documents. */
function nodesAt({ source, end }: Comment): Node[] {
  const start = end + (/^(?:\s|#.*)*/.exec(source.text.slice(end))?.[0].length ?? 0);
  const nodes = ancestorsOf({ source, start, end: start + 1 });
  return nodes.slice(0, nodes.findLastIndex(({ kind }) => kind === "assignment") + 1);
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

  runFile(file: Bytes): DoctestResult[] {
    const tree = this.prober.quietly(() => this.evaluator.parseFile(file));
    const comments = allComments(tree.source).filter(({ style }) => style !== "line");
    const withSteps = comments.map((comment) => ({ comment, steps: examplesOf(commentText(comment)) }));
    const [problem] = tree.problems;
    if (problem) return [this.brokenFile(tree, new NixError(problem.message, problem))];
    const hasChecks = withSteps.some(({ steps }) => steps.some(({ kind }) => kind === "check"));
    const lib = libFor(file, this.evaluator, this.prober);
    const { value: defined = null, error } = hasChecks
      ? this.prober.probe(lazily(() => openFile(this.evaluator.importFile(file), lib)))
      : {};
    if (error && !(error instanceof LacksContext)) return [this.brokenFile(tree, error)];
    return withSteps.flatMap(({ comment, steps }) =>
      steps.length > 0 ? this.runComment(comment, steps, lib, defined, error) : [],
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

  /** An example sees the builtins, then lib, then what its file defines, down to the set or `let` that it stands in. */
  private scopeOf(nodes: readonly Node[], lib: Lazy, defined: Value): Environment {
    const sets = [this.evaluator.builtins, this.prober.probe(lib).value, attrsOf({ lib }), defined];
    let inner: Value | undefined = defined;
    for (const name of nodes.flatMap((node) => (node.kind === "assignment" ? node.path : [])).slice(0, -1)) {
      const lazy: Lazy | undefined = inner instanceof Attrs && name.kind === "name" ? inner.get(name.name) : undefined;
      inner = lazy === undefined ? inner : this.prober.probe(lazy).value;
      sets.push(inner);
    }
    const parent = nodes.at(-2);
    if (parent?.kind === "let") sets.push(localsOf(parent, nodes.slice(0, -2), this.evaluator.environment, lib));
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
    const nodes = nodesAt(comment);
    const last = nodes.findLast((node) => node.kind === "assignment")?.path.at(-1);
    const run = new CommentRun(
      this.scopeOf(nodes, lib, defined),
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
