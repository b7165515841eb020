import { toBytes } from "@firn/evaluator/internal/system/bytes";
import { FirnError } from "@firn/evaluator/internal/system/errors";
import {
  type CompletionItem,
  CompletionTriggerKind,
  type Location,
  type LocationLink,
  MessageType,
} from "vscode-languageserver";
import type { Document } from "../documents/document.ts";
import { complete } from "../features/completion.ts";
import { definition } from "../features/definition.ts";
import { FETCH_INPUTS_COMMAND, type FetchInputsResult, type Requests } from "../protocol.ts";
import type { Evaluation } from "../workspace/evaluation.ts";
import { Handlers } from "./handlers.ts";
import type { Session } from "./session.ts";
import { withProgress } from "./status.ts";

const DEFAULT_SEARCH_LIMIT = 50;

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
    : await (await session.evaluationOf(document.uri))?.definition(document, offset, signal);
  const locations = evaluated?.length ? evaluated : known.locations;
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
        evaluated: async () => workspace.folderOf(document.uri).evaluation?.complete(document, offset, signal),
      });
    }),
  );
  connection.onCompletionResolve(
    handle.of(async (item: CompletionItem, signal) => {
      const document = lastCompleted;
      if (!document || item.data === undefined || item.data === null) return item;
      return (await session.evaluationOf(document.uri))?.resolveCompletion(document, item, signal) ?? item;
    }),
  );
}

function describeFetch({ fetched, failed }: FetchInputsResult): [MessageType, string] {
  if (failed.length > 0) {
    return [MessageType.Error, failed.map(({ input, message }) => `Could not fetch '${input}': ${message}`).join("\n")];
  }
  return [
    MessageType.Info,
    fetched.length > 0 ? `Fetched ${fetched.join(", ")}` : "All flake inputs are on disk already",
  ];
}

function answerOwnRequests(session: Session, handle: Handlers): void {
  const { connection, workspace } = session;
  async function evaluationOf(uri: string | undefined): Promise<Evaluation> {
    const evaluation = await session.evaluationOf(uri);
    if (!evaluation) throw new FirnError("This server was started without an evaluator");
    return evaluation;
  }
  function on<Method extends keyof Requests>(
    method: Method,
    answer: (params: Requests[Method][0], signal: AbortSignal) => Promise<Requests[Method][1]>,
  ): void {
    connection.onRequest(
      method,
      handle.of<Requests[Method][0], unknown>((params, signal) => answer(params ?? {}, signal)),
    );
  }
  const fetchInputs = async (uri: string | undefined, signal: AbortSignal): Promise<FetchInputsResult> =>
    withProgress(connection, "Fetching flake inputs", (await evaluationOf(uri)).fetchFlakeInputs(signal));

  on("firn/status", async ({ uri }) => ({
    ...(await (await evaluationOf(uri)).status()),
    folder: workspace.folderOf(uri).uri,
  }));
  on("firn/nixpkgsCandidates", async ({ uri }) => (await evaluationOf(uri)).nixpkgsCandidates());
  on("firn/evaluate", async ({ textDocument: { uri }, range }, signal) => {
    const document = workspace.document(uri);
    if (!document) throw new FirnError(toBytes(`'${uri}' is not open`));
    return (await evaluationOf(uri)).evaluate(document, document.extent(range), signal);
  });
  on("firn/searchDocs", async ({ uri, query, limit }, signal) =>
    (await evaluationOf(uri)).searchDocs(query, limit ?? DEFAULT_SEARCH_LIMIT, signal),
  );
  on("firn/fetchFlakeInputs", ({ uri }, signal) => fetchInputs(uri, signal));
  connection.onExecuteCommand(
    handle.of(async ({ command, arguments: args }, signal) => {
      if (command !== FETCH_INPUTS_COMMAND) throw new FirnError(toBytes(`Unknown command '${command}'`));
      const result = await fetchInputs(typeof args?.[0] === "string" ? args[0] : undefined, signal);
      session.show(...describeFetch(result));
      return result;
    }),
  );
}

/** The requests that may ask the evaluator. */
export function answerWithEvaluation(session: Session): void {
  const { connection } = session;
  const handle = new Handlers(session);
  connection.onHover(
    handle.ofDocument(async (document, { position }, signal) => {
      const evaluation = await session.evaluationOf(document.uri);
      return evaluation?.hover(document, document.offsetAt(position), signal) ?? null;
    }),
  );
  connection.onSignatureHelp(
    handle.ofDocument(async (document, { position }, signal) => {
      const evaluation = await session.evaluationOf(document.uri);
      return evaluation?.signatureHelp(document, document.offsetAt(position), signal) ?? null;
    }),
  );
  connection.languages.inlayHint.on(
    handle.ofDocument(async (document, { range }, signal) => {
      const folder = await session.folderOf(document.uri);
      if (!folder.settings["inlayHints.packageVersions"]) return [];
      return folder.evaluation?.inlayHints(document, document.extent(range), signal) ?? [];
    }),
  );
  connection.onDefinition(
    handle.ofDocument((document, { position }, signal) =>
      locate(session, document, document.offsetAt(position), signal),
    ),
  );
  answerCompletion(session, handle);
  answerOwnRequests(session, handle);
}
