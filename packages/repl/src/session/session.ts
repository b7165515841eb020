import { DocEngine } from "@firn/evaluator/internal/docs/engine";
import { DocSearch } from "@firn/evaluator/internal/docs/search/search-docs";
import { NixError } from "@firn/evaluator/internal/runtime/errors";
import type { PrintOptions } from "@firn/evaluator/internal/runtime/print";
import type { Value } from "@firn/evaluator/internal/runtime/values";
import { plainText } from "@firn/evaluator/internal/store/progress";
import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import type { Channel } from "@firn/evaluator/internal/worker/serve";
import { safeLog } from "../terminal/safe-text.ts";
import { createStyle } from "../terminal/style.ts";
import { Anticipation } from "./assist/anticipation.ts";
import type { Browsed } from "./assist/browsed.ts";
import type { Stop } from "./debugger.ts";
import { Engine, type EngineHooks } from "./engine.ts";
import type { SessionOptions } from "./options.ts";
import { ownCodeTest } from "./own-code.ts";
import { ownFramesFirst } from "./own-frames.ts";
import { Printer } from "./printer.ts";
import type { Preferences, SessionEvent } from "./protocol.ts";
import type { LoggedEvaluator } from "./scope/logged-evaluator.ts";
import { mayReadFiles } from "./scope/reads-files.ts";
import { type Prepared, Scope, type Supply } from "./scope/scope.ts";
import type { Watch } from "./watch.ts";

/** The state that commands work on. */
export class Session {
  readonly printer: Printer;
  readonly engine: Engine;
  readonly anticipation: Anticipation = new Anticipation(this);
  scope = new Scope();
  preferences: Preferences;
  lastLoaded: Supply | undefined = undefined;
  watches: Watch[] = [];
  browsed: Browsed | undefined = undefined;
  /** Set while the debugger is stopped. */
  stop: Stop | undefined = undefined;
  exitStatus: number | undefined = undefined;
  /** Evaluates what is only printed. It is kept for its imports, until one of them changes. */
  private scratch: { evaluator: LoggedEvaluator; docs?: DocEngine; search?: DocSearch } | undefined = undefined;
  private areImportsInDoubt = false;
  private plain: LoggedEvaluator | undefined = undefined;

  constructor(
    readonly options: SessionOptions,
    readonly channel: Channel<SessionEvent>,
    onStop: EngineHooks["onStop"],
  ) {
    const printer = new Printer(channel, createStyle(options.coloured));
    this.printer = printer;
    this.preferences = { depth: 1, length: Infinity, "string-length": Infinity, showTrace: options.showTrace };
    this.engine = new Engine(options, {
      onStop,
      checkInterrupt() {
        channel.checkInterrupt();
        printer.flushIfDue();
      },
      report: (message) => printer.message(message),
      onFetchProgress: (download) => channel.emit({ download }),
      onBuildEvent(build) {
        channel.emit({ build });
        const text = plainText(build);
        if (text) printer.notice(safeLog(text));
      },
    });
  }

  get evaluator(): LoggedEvaluator {
    return this.scratchState().evaluator;
  }

  /** For what reads no file, and so need not wait while the imports are checked. */
  get plainEvaluator(): LoggedEvaluator {
    this.plain ??= this.engine.newEvaluator();
    return this.plain;
  }

  get docs(): DocEngine {
    const state = this.scratchState();
    const lib = this.scope.entries.find(({ step }) => step.kind === "lib")?.supply?.names.get("lib");
    state.docs ??= new DocEngine(state.evaluator, lib);
    return state.docs;
  }

  get docSearch(): DocSearch {
    const state = this.scratchState();
    state.search ??= new DocSearch(this.docs);
    return state.search;
  }

  get printLimits(): PrintOptions {
    const { depth, length, "string-length": maxStringLength } = this.preferences;
    return { maxDepth: depth, maxAttrs: length, maxListItems: length, maxStringLength };
  }

  forgetImports(): void {
    this.scratch = undefined;
    this.plain = undefined;
  }

  /** They are checked when they are next needed, which means a look at each file that was read. */
  doubtImports(): void {
    this.areImportsInDoubt = true;
  }

  prepare(code: Bytes, evaluator?: LoggedEvaluator): Prepared {
    const plain = this.plainEvaluator;
    const tree = plain.parseText(code);
    return this.scope.prepare(tree, evaluator ?? (mayReadFiles(tree.root, plain) ? this.evaluator : plain));
  }

  evaluate(code: Bytes): Value {
    const { expr, environment } = this.prepare(code);
    return environment.evaluate(expr);
  }

  report(error: unknown): void {
    if (this.preferences.showTrace || !(error instanceof NixError)) this.printer.error(error);
    else
      this.printer.error(error, {
        chooseFrames: (frames) => ownFramesFirst(frames, error.position, ownCodeTest(this)),
      });
  }

  private scratchState(): NonNullable<typeof this.scratch> {
    if (this.areImportsInDoubt && this.scratch?.evaluator.filesAreCurrent() === false) this.forgetImports();
    this.areImportsInDoubt = false;
    this.scratch ??= { evaluator: this.engine.newEvaluator() };
    return this.scratch;
  }
}
