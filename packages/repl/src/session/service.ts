import { NixError } from "@firn/evaluator/internal/runtime/errors";
import { toText } from "@firn/evaluator/internal/system/bytes";
import { encodeFailure } from "@firn/evaluator/internal/worker/protocol";
import type { Channel } from "@firn/evaluator/internal/worker/serve";
import { createQueries } from "./assist/queries.ts";
import { Abandoned, holdAtStop } from "./debugger.ts";
import { indentationAfter } from "./input/indentation.ts";
import { splitInputs } from "./input/split.ts";
import { rebuildScope } from "./loading.ts";
import type { SessionOptions } from "./options.ts";
import type { Outcome, Question, Request, Response, SessionEvent, SessionService } from "./protocol.ts";
import { runInput } from "./run-input.ts";
import type { Entry } from "./scope/scope.ts";
import { Session } from "./session.ts";
import { startSession } from "./start.ts";
import { refreshWatches } from "./watch.ts";

function isOutOfMemory(error: unknown): error is NixError {
  return error instanceof NixError && error.kind === "overflow" && error.message.startsWith("out of memory");
}

/** A session as its client sees it. No failure of an input gets out: it is printed, and the session goes on. */
export function createService(options: SessionOptions, channel: Channel<SessionEvent>): SessionService {
  const session: Session = new Session(options, channel, (stop) =>
    holdAtStop(session, stop, () => ({ result: outcome() }), respond),
  );
  let lastSaved: { entries: readonly Entry[]; count: number } | undefined;

  function save(): void {
    const { entries } = session.stop?.outer ?? session.scope;
    const keptSteps = entries === lastSaved?.entries ? lastSaved.count : 0;
    const steps = entries.slice(keptSteps).map(({ step }) => step);
    channel.emit({ saved: { steps, preferences: session.preferences }, keptSteps });
    lastSaved = { entries, count: entries.length };
  }

  function outcome(): Outcome {
    const { stop, watches, exitStatus, browsed } = session;
    const watching = watches.map(({ code }) => toText(code));
    return { debugging: stop !== undefined, watching, exitStatus, browse: browsed && toText(browsed.code) };
  }

  function perform(work: () => void): Outcome {
    session.browsed = undefined;
    try {
      session.engine.run(work);
      session.printer.finish();
    } catch (error) {
      // The values in scope may be what fills the heap, and only a new worker is sure to be rid of them.
      if (isOutOfMemory(error)) channel.ask({ exhausted: `${error.message}\n${error.hint}` } satisfies Question);
      if (!(error instanceof Abandoned)) session.report(error);
    }
    save();
    return outcome();
  }

  function respond({ method, args }: Request): Response {
    try {
      return { result: (service[method] as (...given: readonly unknown[]) => unknown)(...args) };
    } catch (error) {
      return { failure: encodeFailure(error) };
    }
  }

  const service: SessionService = {
    ...createQueries(session),
    start: () => perform(() => startSession(session)),
    restore: (saved) =>
      perform(() => {
        session.preferences = saved?.preferences ?? session.preferences;
        const entries = (saved?.steps ?? [{ kind: "lib" } as const]).map((step) => ({ step }));
        // If this is interrupted, :r can take the steps up.
        for (const entry of entries) session.scope.add(entry);
        session.engine.runSilently(() => rebuildScope(session, entries, { announces: false }));
      }),
    split: splitInputs,
    indentation: indentationAfter,
    run(input, cameWithLast) {
      if (!cameWithLast) session.doubtImports();
      return perform(() => runInput(session, input));
    },
    refreshWatch: () => perform(() => refreshWatches(session)),
    stopWatching: () => perform(() => runInput(session, ":unwatch")),
  };
  return service;
}
