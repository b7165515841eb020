import { type CompletionItem, CompletionTriggerKind, type Location, type LocationLink } from "vscode-languageserver";
import type { Document } from "../documents/document.ts";
import { complete } from "../features/completion.ts";
import { definition } from "../features/definition.ts";
import { Handlers } from "./handlers.ts";
import { InlayHints } from "./inlay-hints.ts";
import type { Session } from "./session.ts";

async function locate(
  session: Session,
  document: Document,
  offset: number,
  signal: AbortSignal,
): Promise<Location[] | LocationLink[] | null> {
  const known = definition(document, offset, await session.pathContextOf(document.uri));
  if (!known) return null;
  const evaluated = known.settled
    ? []
    : await (await session.evaluationOf(document.uri)).definition(document, offset, signal);
  const locations = evaluated.length > 0 ? evaluated : known.locations;
  if (!session.client.definitionLinks) return locations;
  const originSelectionRange = document.range(known.origin);
  return locations.map(({ uri, range }) => ({
    originSelectionRange,
    targetUri: uri,
    targetRange: range,
    targetSelectionRange: range,
  }));
}

function answerCompletion(session: Session, handle: Handlers): void {
  const { connection, workspace, client } = session;
  // Items are resolved in the text that they were made for, whatever has been typed since.
  let lastCompleted: Document | undefined;
  connection.onCompletion(
    handle.ofDocument(async (document, { position, context }, signal) => {
      lastCompleted = document;
      const offset = document.offsetAt(position);
      return complete(document, offset, {
        ...(await session.pathContextOf(document.uri)),
        snippets: client.snippets,
        trigger: context?.triggerKind === CompletionTriggerKind.TriggerCharacter ? context.triggerCharacter : undefined,
        evaluated: async () => workspace.folderOf(document.uri).evaluation.complete(document, offset, signal),
      });
    }),
  );
  connection.onCompletionResolve(
    handle.of(async (item: CompletionItem, signal) => {
      const document = lastCompleted;
      if (!document || item.data === undefined || item.data === null) return item;
      return (await session.evaluationOf(document.uri)).resolveCompletion(document, item, signal);
    }),
  );
}

/** The requests that may ask the evaluator. */
export function answerWithEvaluation(session: Session): void {
  const { connection } = session;
  const handle = new Handlers(session);
  const hints = new InlayHints(session);
  connection.onHover(
    handle.ofDocument(async (document, { position }, signal) => {
      const evaluation = await session.evaluationOf(document.uri);
      return evaluation.hover(document, document.offsetAt(position), signal);
    }),
  );
  connection.onSignatureHelp(
    handle.ofDocument(async (document, { position }, signal) => {
      const evaluation = await session.evaluationOf(document.uri);
      return evaluation.signatureHelp(document, document.offsetAt(position), signal);
    }),
  );
  connection.languages.inlayHint.on(
    handle.ofDocument((document, { range }, signal) => hints.of(document, document.extent(range), signal)),
  );
  connection.onDefinition(
    handle.ofDocument((document, { position }, signal) =>
      locate(session, document, document.offsetAt(position), signal),
    ),
  );
  answerCompletion(session, handle);
}
