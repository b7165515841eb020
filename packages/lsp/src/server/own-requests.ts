import { toBytes } from "@firn/evaluator/internal/system/bytes";
import { FirnError } from "@firn/evaluator/internal/system/errors";
import { MessageType } from "vscode-languageserver";
import { APPLY_EDIT_COMMAND, FETCH_INPUTS_COMMAND, type FetchInputsResult, type Requests } from "../protocol.ts";
import { Handlers } from "./handlers.ts";
import type { Session } from "./session.ts";
import { withProgress } from "./status.ts";

const DEFAULT_SEARCH_LIMIT = 50;

function describeFetch({ fetched, failed }: FetchInputsResult): [MessageType, string] {
  if (failed.length > 0) {
    return [MessageType.Error, failed.map(({ input, message }) => `Could not fetch '${input}': ${message}`).join("\n")];
  }
  return [
    MessageType.Info,
    fetched.length > 0 ? `Fetched ${fetched.join(", ")}` : "All flake inputs are on disk already",
  ];
}

/** Firn's additions to the protocol, and its commands. */
export function answerOwnRequests(session: Session): void {
  const { connection, workspace } = session;
  const handle = new Handlers(session);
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
    withProgress(connection, "Fetching flake inputs", (await session.evaluationOf(uri)).fetchFlakeInputs(signal));

  on("firn/status", async ({ uri }) => ({
    ...(await (await session.evaluationOf(uri)).status()),
    folder: workspace.folderOf(uri).uri,
  }));
  on("firn/nixpkgsCandidates", async ({ uri }) => (await session.evaluationOf(uri)).nixpkgsCandidates());
  on("firn/evaluate", async ({ textDocument: { uri }, range }, signal) => {
    const document = workspace.document(uri);
    if (!document) throw new FirnError(toBytes(`'${uri}' is not open`));
    const evaluating = (await session.evaluationOf(uri)).evaluate(document, document.extent(range), signal);
    return withProgress(connection, "Evaluating", evaluating);
  });
  on("firn/searchDocs", async ({ uri, query, limit }, signal) =>
    (await session.evaluationOf(uri)).searchDocs(query, limit ?? DEFAULT_SEARCH_LIMIT, signal),
  );
  on("firn/fetchFlakeInputs", ({ uri }, signal) => fetchInputs(uri, signal));
  connection.onExecuteCommand(
    handle.of(async ({ command, arguments: args }, signal) => {
      if (command === APPLY_EDIT_COMMAND) return connection.workspace.applyEdit({ edit: args?.[0] });
      if (command !== FETCH_INPUTS_COMMAND) throw new FirnError(toBytes(`Unknown command '${command}'`));
      const result = await fetchInputs(typeof args?.[0] === "string" ? args[0] : undefined, signal);
      session.show(...describeFetch(result));
      return result;
    }),
  );
}
