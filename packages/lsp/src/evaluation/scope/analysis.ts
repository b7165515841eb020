import type { DocEngine } from "@firn/evaluator/internal/docs/engine";
import type { Evaluator } from "@firn/evaluator/internal/evaluation/evaluator";
import { type Attrs, updateAttrs } from "@firn/evaluator/internal/runtime/attrs";
import type { Environment } from "@firn/evaluator/internal/runtime/environment";
import { expectAttrs } from "@firn/evaluator/internal/runtime/expect";
import { type Lazy, lazily } from "@firn/evaluator/internal/runtime/values";
import type { Expr, Node } from "@firn/evaluator/internal/syntax/ast";
import type { Source } from "@firn/evaluator/internal/syntax/source";
import { type Bytes, toText } from "@firn/evaluator/internal/system/bytes";
import { cachedIn, once } from "@firn/evaluator/internal/system/cached";
import { Document } from "../../documents/document.ts";
import { uriOfPath } from "../../documents/uris.ts";
import { Modules } from "../options/modules.ts";
import type { Budget } from "../worker/budget.ts";
import type { World } from "../worker/world.ts";
import { firstOf } from "./guesses.ts";
import { KeptValues } from "./kept-values.ts";
import { inputsWithNixpkgs, lacksNixpkgs } from "./nixpkgs-stand-in.ts";
import { OwnLib } from "./own-lib.ts";
import { enterFunction } from "./parameters.ts";
import { type Library, Project } from "./project.ts";
import type { Trail } from "./syntax.ts";
import { enterBindings, valueInScope } from "./variables.ts";

/** Whether the scope that a node opens reaches this child of it. */
function reaches(node: Node, child: Node): boolean {
  if (node.kind === "with") return node.body === child;
  if (child.kind === "inherit" && !child.from) return false;
  return node.kind === "lambda" || node.kind === "let" || (node.kind === "attrs" && node.recursive);
}

/**
 * With `samples`, a module's `config` is a `sampleView`. With `exact`, nothing stands in for a nixpkgs. A `declaring`
 * module is looked into for the sake of another document.
 */
type Variant = "samples" | "exact" | "declaring";

/** One version of a document, with the scopes that questions have entered in it. */
export class Analysis {
  readonly evaluator: Evaluator;
  readonly budget: Budget;
  readonly project: Project;
  readonly modules: Modules;
  readonly ownLib: OwnLib;
  readonly kept: KeptValues;
  /** Versions share this, as they do values. It says whether a package set has had a stand-in. */
  readonly history: { hasStandIns: boolean };
  private readonly insides = new WeakMap<Node, Environment>();

  constructor(
    readonly world: World,
    readonly document: Document,
    earlier?: Analysis,
    readonly variant?: Variant,
  ) {
    this.evaluator = world.evaluator;
    this.budget = world.budget;
    this.project = new Project(world, document.folder);
    this.modules = new Modules(this);
    this.ownLib = new OwnLib(this);
    this.kept = new KeptValues(document, world.budget, variant, earlier?.kept);
    this.history = earlier?.history ?? { hasStandIns: false };
  }

  private readonly libExtension = once(() => this.modules.libExtension());

  get library(): Library {
    return this.project.library(this.libExtension());
  }

  get docs(): DocEngine {
    return this.library.docs;
  }

  readonly lib: Lazy = firstOf(
    "lib",
    () => this.project.libOfCheckout(),
    () => {
      const [custom, plain] = [this.modules.customLib(), expectAttrs(this.library.lib)];
      // Only the additions are taken, since docs know their functions by the plain lib's files.
      return custom ? updateAttrs(custom, plain) : this.ownLib.extend(plain);
    },
  );

  readonly withSamples = once(() => new Analysis(this.world, this.document, this, "samples"));

  /** An answer that rests on no stand-in. Only asking shows whether one is needed. */
  exactly<Answer>(ask: (analysis: Analysis) => Answer): Answer {
    if (!this.history.hasStandIns && !lacksNixpkgs(this.project.flake())) {
      const answer = ask(this);
      if (!this.history.hasStandIns) return answer;
    }
    return ask(new Analysis(this.world, this.document, undefined, "exact"));
  }

  /** The flake's, as the document's code sees them. */
  readonly inputs = once((): Attrs | undefined => {
    const flake = this.project.flake();
    return flake && (this.variant === "exact" ? flake.inputs : inputsWithNixpkgs(this.project, flake));
  });

  ofOther({ origin, text }: Source, variant?: Variant): Analysis {
    return new Analysis(this.world, new Document(uriOfPath(origin), toText(text)), undefined, variant);
  }

  /** Of a module that is given the arguments of this document's configuration. */
  ofDeclaring(source: Source, argument: (name: Bytes) => Lazy): Analysis {
    const other = this.ofOther(source, "declaring");
    const { root } = other.document.syntax;
    if (root.kind === "lambda") {
      other.insides.set(
        root,
        this.evaluator.environment.enterLambda(root, ({ name }) => argument(name)),
      );
    }
    return other;
  }

  /** The scope that the first node stands in. */
  environmentOf(trail: Trail): Environment {
    const index = trail.findIndex((node, at) => at > 0 && reaches(node, trail[at - 1]));
    return index < 0 ? this.evaluator.environment : this.inside(trail.slice(index));
  }

  /** The scope within the first node. */
  inside(trail: Trail): Environment {
    return cachedIn(this.insides, trail[0], () => this.enter(trail));
  }

  /** An expression's value, as if it stood where the first node does. */
  valueIn(trail: Trail, expr: Expr): Lazy {
    return lazily(() => this.environmentOf(trail).evaluate(expr));
  }

  private enter(trail: Trail): Environment {
    const [node] = trail;
    const outer = this.environmentOf(trail);
    if (node.kind === "lambda") return enterFunction(this, node, trail);
    if (node.kind === "with") {
      const set = lazily(() => valueInScope(this, { expr: node.scope, trail: trail.slice(1) }, outer));
      return outer.enterWith(node, set);
    }
    const binds = node.kind === "let" || (node.kind === "attrs" && node.recursive);
    return binds ? enterBindings(this, outer, node, trail) : outer;
  }
}
