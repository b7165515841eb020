import { FirnError, isStackOverflow } from "@firn/evaluator/internal/system/errors";
import { type CancellationToken, ErrorCodes, LSPErrorCodes, ResponseError } from "vscode-languageserver";
import type { Document } from "../documents/document.ts";
import { describeFailure, type Session } from "./session.ts";

type Answer<Result> = Result | Promise<Result>;
type Handler<Params, Result> = (params: Params, token: CancellationToken) => Promise<Result>;

/** Turns answers into request handlers that honour cancellation and fail with a readable message. */
export class Handlers {
  constructor(private readonly session: Session) {}

  of<Params, Result>(answer: (params: Params, signal: AbortSignal) => Answer<Result>): Handler<Params, Result> {
    return (params, token) =>
      new Promise((resolve, reject) => {
        const controller = new AbortController();
        const cancel = (): void => {
          reject(new ResponseError(LSPErrorCodes.RequestCancelled, "The request was cancelled"));
          controller.abort();
        };
        if (token.isCancellationRequested) return cancel();
        const listener = token.onCancellationRequested(cancel);
        (async () => answer(params, controller.signal))()
          .then(resolve, (error) => controller.signal.aborted || reject(this.responseFor(error)))
          .finally(() => listener.dispose());
      });
  }

  /** The document is taken before anything is awaited, so that it is the version that the positions refer to. */
  ofDocument<Params extends { textDocument: { uri: string } }, Result>(
    answer: (document: Document, params: Params, signal: AbortSignal) => Answer<Result>,
  ): Handler<Params, Result | null> {
    return this.of(async (params: Params, signal) => {
      const document = this.session.workspace.document(params.textDocument.uri);
      try {
        return document ? await answer(document, params, signal) : null;
      } catch (error) {
        // The file has a diagnostic that says it is too deep.
        if (isStackOverflow(error)) return null;
        throw error;
      }
    });
  }

  private responseFor(error: unknown): ResponseError {
    if (error instanceof FirnError) return new ResponseError(LSPErrorCodes.RequestFailed, describeFailure(error));
    this.session.logFailure("A request", error);
    return new ResponseError(ErrorCodes.InternalError, `Firn failed to answer: ${describeFailure(error)}`);
  }
}
