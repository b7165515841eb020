import { valuesEqual } from "../../runtime/compare.ts";
import type { Environment } from "../../runtime/environment.ts";
import { expectAttrs } from "../../runtime/expect.ts";
import { showValue } from "../../runtime/print.ts";
import { forceDeeply } from "../../runtime/print-plain.ts";
import { lazily, type Value } from "../../runtime/values.ts";
import type { Expr, ParseResult } from "../../syntax/ast.ts";
import { parse, parseBareBindings } from "../../syntax/parser.ts";
import { resolveVariables } from "../../syntax/scopes.ts";
import { Source, STRING_ORIGIN } from "../../syntax/source.ts";
import { type Bytes, toBytes, toText } from "../../system/bytes.ts";
import type { FirnError } from "../../system/errors.ts";
import type { Comment } from "../comments.ts";
import type { Prober } from "../probe.ts";
import type { Step } from "./examples.ts";
import { LacksContext } from "./files.ts";

/** Unicode text, and plain data. */
export type Verdict =
  | { readonly outcome: "passed" }
  | { readonly outcome: "skipped"; readonly reason: string }
  | { readonly outcome: "failed"; readonly expected: string; readonly actual: string };

type Check = Extract<Step, { kind: "check" }>;

/** What examples take for granted, and only a package set or a configuration has. */
const CONTEXT_NAMES = /^(?:pkgs\w*|nixpkgs|stdenv|callPackage|config|options|inputs)$/;
const PRINT_LIMITS = { force: true, derivationPaths: true, maxDepth: 12, maxAttrs: 60, maxListItems: 60 };

export const skipped = (reason: string): Verdict => ({ outcome: "skipped", reason });

/** Runs the examples of one comment, in a scope that grows with their definitions. */
export class CommentRun {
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
