import { fetchMissingInputs } from "@firn/evaluator/internal/fetch/locked-inputs";
import { toBytes, toText } from "@firn/evaluator/internal/system/bytes";
import { FirnError } from "@firn/evaluator/internal/system/errors";
import {
  type CompletionItem,
  CompletionItemKind,
  CompletionItemTag,
  type CompletionList,
  type MarkupContent,
} from "vscode-languageserver";
import type { Document } from "../documents/document.ts";
import type { CreateEvaluation } from "../workspace/evaluation.ts";
import { Lanes, type Reply } from "./lanes.ts";
import { LoadingAhead } from "./loading-ahead.ts";
import { markup } from "./markup.ts";
import { flakeFolderOf, listCandidates } from "./nixpkgs.ts";
import type { Candidates, LaneName, QuestionName, Questions } from "./protocol.ts";

const DEPRECATED: CompletionItemTag[] = [CompletionItemTag.Deprecated];
const NO_DOCUMENT = { uri: "untitled:", text: "" };
const MENTIONS_LIBRARY = /\b(?:lib|builtins)\b/;

function listOf(document: Document, offset: number, { replaces, candidates, isCut }: Candidates): CompletionList {
  const range = document.range(replaces);
  const items = candidates.map(
    ({ label, kind, detail, text }, rank): CompletionItem => ({
      label,
      kind: CompletionItemKind[kind],
      detail,
      sortText: String(rank).padStart(4, "0"),
      filterText: text,
      textEdit: { range, newText: text ?? label },
      data: offset,
    }),
  );
  return { isIncomplete: isCut, items };
}

/** The server's side of evaluation: it passes questions to the threads, and puts their answers as the client can take them. */
export const createEvaluation: CreateEvaluation = (host) => {
  const { client, settings } = host;
  const lanes = new Lanes(host);
  const ahead = new LoadingAhead(lanes, (message) => host.log(message));

  function ask<Name extends QuestionName>(
    name: Name,
    { uri, text }: Pick<Document, "uri" | "text">,
    asked: Questions[Name][0],
    signal: AbortSignal,
    first?: LaneName,
  ): Promise<Reply<Questions[Name][1]>> {
    return lanes.ask({ name, document: { uri, text }, asked }, signal, first);
  }

  /** The further letters of a name need the lane that answered for the first, so no lighter one has to parse the file. */
  let completed: { uri: string; start: number; lane: LaneName | undefined } | undefined;

  /** Zed asks about every item in view and lets those run on, which would hold up the list that replaces them. */
  const describing = new Set<AbortController>();

  function laneOfWord({ uri, source }: Document, offset: number): LaneName | undefined {
    const typed = completed?.uri === uri && source.text.slice(completed.start, offset);
    return typed && /^[\w'-]+$/.test(typed) ? completed?.lane : undefined;
  }

  return {
    async hover(document, offset, signal) {
      const { answer } = await ask("hover", document, { offset }, signal);
      if (!answer) return null;
      return { contents: markup(answer.markdown, client.markdownHover), range: document.range(answer.extent) };
    },
    async complete(document, offset, signal) {
      for (const outdated of describing) outdated.abort();
      const { answer, lane } = await ask("complete", document, { offset }, signal, laneOfWord(document, offset));
      if (answer) completed = { uri: document.uri, start: answer.replaces.start, lane };
      return answer ? listOf(document, offset, answer) : null;
    },
    async resolveCompletion(document, item, signal) {
      const offset: unknown = item.data?.variableAt ?? item.data;
      if (typeof offset !== "number" || signal.aborted) return item;
      const asked = { offset, label: item.label, isVariable: offset !== item.data };
      const lane = !asked.isVariable && completed?.uri === document.uri ? completed.lane : undefined;
      const controller = new AbortController();
      signal.addEventListener("abort", () => controller.abort());
      describing.add(controller);
      const reply = ask("describeCandidate", document, asked, controller.signal, lane);
      const { answer } = await reply.finally(() => describing.delete(controller));
      if (!answer) return item;
      return {
        ...item,
        detail: answer.detail ?? item.detail,
        documentation: markup(answer.markdown, client.markdownCompletion),
        tags: answer.deprecated ? DEPRECATED : item.tags,
      };
    },
    definition: async (document, offset, signal) =>
      (await ask("definition", document, { offset }, signal)).answer ?? [],
    async signatureHelp(document, offset, signal) {
      const { answer } = await ask("signature", document, { offset }, signal);
      if (!answer) return null;
      const shown = (text: unknown): MarkupContent | undefined =>
        text ? markup(String(text), client.markdownSignature) : undefined;
      const parameters = answer.parameters?.map(({ label, documentation }) => ({
        label: client.labelOffsets || typeof label === "string" ? label : answer.label.slice(...label),
        documentation: shown(documentation),
      }));
      const signature = { ...answer, documentation: shown(answer.documentation), parameters };
      return { signatures: [signature], activeSignature: 0, activeParameter: answer.activeParameter };
    },
    inlayHints: async (document, { start, end }, signal) =>
      (await ask("inlayHints", document, { start, end }, signal)).answer ?? [],
    async checkNames(document, signal) {
      if (!MENTIONS_LIBRARY.test(document.text)) return [];
      return (await ask("checkNames", document, {}, signal)).answer ?? [];
    },
    prepare: ({ uri, text }) => ahead.prepare({ uri, text }, MENTIONS_LIBRARY.test(text)),

    async status() {
      lanes.lookAgain();
      return lanes.status();
    },
    nixpkgsCandidates: async () => listCandidates(settings, lanes.folder),
    async evaluate(document, { start, end }, signal) {
      const { answer, exceeded } = await ask("evaluate", document, { start, end }, signal);
      return answer ?? { ok: false, text: exceeded ?? "The evaluator was restarted. Try again." };
    },
    async searchDocs(query, limit, signal) {
      const { answer, exceeded } = await ask("search", NO_DOCUMENT, { query, limit }, signal, "slow");
      if (exceeded) throw new FirnError(toBytes(exceeded));
      return answer ?? [];
    },
    async fetchFlakeInputs(signal) {
      const flake = flakeFolderOf(lanes.folder);
      if (!flake) throw new FirnError(`There is no flake.nix in '${lanes.folder}' or above it`);
      try {
        const { fetched, failed } = await fetchMissingInputs(flake, { signal });
        return {
          fetched: fetched.map(toText),
          failed: failed.map(({ input, message }) => ({ input: toText(input), message: toText(message) })),
        };
      } finally {
        lanes.lookAgain();
      }
    },

    fileChanged(path) {
      lanes.fileChanged(path);
      ahead.fileChanged();
    },
    close: () => lanes.close(),
  };
};
