import { parseJson } from "../builtins/json.ts";
import { Evaluator } from "../evaluation/evaluator.ts";
import { createHost } from "../evaluation/host.ts";
import { autoCall, selectPath } from "../evaluation/selection.ts";
import { type Attrs, attrsOf } from "../runtime/attrs.ts";
import { NixError } from "../runtime/errors.ts";
import { expectAttrs } from "../runtime/expect.ts";
import { showError } from "../runtime/print-error.ts";
import { toJson } from "../runtime/print-json.ts";
import { lazily, textOf, type Value } from "../runtime/values.ts";
import { toBytes, toText } from "../system/bytes.ts";
import { FirnError } from "../system/errors.ts";
import { type Channel, serve } from "../worker/serve.ts";
import type { EvaluatorOptions, Message, Position } from "./types.ts";

export type ServiceOptions = Omit<EvaluatorOptions, "onMessage"> & { readonly folder: string };

export type Outcome =
  | { readonly json: string }
  | { readonly message: string; readonly report: string; readonly position: Position | undefined };

/** The thread behind the public API. Values cross as JSON text. */
export interface ApiService {
  evaluate(expression: string, scope: string): Outcome;
  evaluateFile(path: string, attribute: string, args: string): Outcome;
}

function positionOf(error: FirnError): Position | undefined {
  const at = error instanceof NixError && (error.position ?? error.frames.find(({ position }) => position)?.position);
  return at ? { file: toText(at.source.origin), ...at.source.locate(at.start) } : undefined;
}

serve((options: ServiceOptions, channel: Channel<Message>): ApiService => {
  const host = createHost({
    effects: !options.readOnly,
    folder: toBytes(options.folder),
    checkInterrupt: channel.checkInterrupt,
    report: ({ kind, text }) => channel.emit({ kind: kind === "trace" ? kind : "warning", text: toText(text) }),
  });
  const evaluator = new Evaluator(host, {
    includes: options.searchPath?.map(toBytes),
    nixpkgs: options.nixpkgs && toBytes(options.nixpkgs),
    system: options.system && toBytes(options.system),
  });
  const withLib = evaluator.environment.bind(attrsOf({ lib: lazily(() => evaluator.lib()) }));
  const attrsIn = (json: string): Attrs => expectAttrs(parseJson(toBytes(json)));

  function outcomeOf(work: () => Value): Outcome {
    try {
      return { json: toText(textOf(evaluator.run(() => toJson(work())))) };
    } catch (error) {
      if (!(error instanceof FirnError)) throw error;
      return { message: toText(error.message), report: toText(showError(error)), position: positionOf(error) };
    }
  }

  return {
    evaluate: (expression, scope) =>
      outcomeOf(() => evaluator.evaluateText(toBytes(expression), withLib.bind(attrsIn(scope)))),
    evaluateFile: (path, attribute, json) =>
      outcomeOf(() => {
        const args = attrsIn(json);
        return autoCall(
          selectPath(evaluator.importFile(evaluator.locate(toBytes(path))), toBytes(attribute), args),
          args,
        );
      }),
  };
});
