import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { type Channel, serve } from "@firn/evaluator/internal/worker/serve";
import { Document } from "../../documents/document.ts";
import { checkNames } from "../answers/check-names.ts";
import { complete, describeCandidate, loadLib } from "../answers/completion.ts";
import { definition } from "../answers/definition.ts";
import { evaluate } from "../answers/evaluate.ts";
import { hover } from "../answers/hover.ts";
import { inlayHints } from "../answers/inlay-hints.ts";
import { loadOptions } from "../answers/load-options.ts";
import { loadPackages } from "../answers/load-packages.ts";
import { search } from "../answers/search.ts";
import { signature } from "../answers/signature.ts";
import {
  AHEAD,
  type Changes,
  type EvaluationService,
  type Outcome,
  type Question,
  type QuestionName,
  type Questions,
  type WorkerEvent,
  type WorkerOptions,
} from "../protocol.ts";
import { Analysis } from "../scope/analysis.ts";
import { attempt } from "../scope/values.ts";
import { LimitExceeded, WrongLane } from "./budget.ts";
import { World } from "./world.ts";

type Answerer<Name extends QuestionName> = (
  analysis: Analysis,
  asked: Questions[Name][0],
) => Questions[Name][1] | undefined;

const ANSWERERS: { [Name in QuestionName]: Answerer<Name> } = {
  hover,
  complete,
  describeCandidate,
  definition,
  signature,
  inlayHints,
  checkNames,
  loadLib,
  loadPackages,
  loadOptions,
  systemOf: ({ modules }) => modules.sureSite()?.system?.title,
  // A value from another nixpkgs would pass for the document's own.
  evaluate: (analysis, extent) => analysis.exactly((exact) => evaluate(exact, extent)),
  search,
};

/** Enough for the files that an editor shows side by side. */
const KEPT_DOCUMENTS = 4;

function createService(options: WorkerOptions, channel: Channel<WorkerEvent>): EvaluationService {
  const world = new World(options, channel);
  /** The least recently asked about comes first. */
  const analyses = new Map<string, Analysis>();
  let generation = 0;

  function documentOf({ document: { uri, text } }: Question): Document {
    const known = analyses.get(uri)?.document;
    return known?.text === text ? known : new Document(uri, text, null, options.folder);
  }

  function analysisOf(document: Document, keptMayLag: boolean): Analysis {
    if (generation !== world.loads.generation) analyses.clear();
    generation = world.loads.generation;
    const known = analyses.get(document.uri);
    const serves = known?.document === document && (keptMayLag || !known.kept.lags);
    const analysis = serves ? known : new Analysis(world, document, known);
    analysis.kept.mayLag &&= keptMayLag;
    analyses.delete(document.uri);
    analyses.set(document.uri, analysis);
    for (const uri of [...analyses.keys()].slice(0, -KEPT_DOCUMENTS)) analyses.delete(uri);
    return analysis;
  }

  /** Typing never waits for a reload, hover does once the file is saved, and a value that is asked for is exact. */
  function mayLag(name: QuestionName, path: Bytes | undefined): boolean {
    return name !== "evaluate" && !(name === "hover" && path !== undefined && world.loads.files.isSaved(path));
  }

  function answer<Name extends QuestionName>({ name, asked }: Question<Name>, document: Document): unknown {
    // Positions in an earlier version would lead to the wrong place.
    const keptMayLag = name !== "definition" && mayLag(name, document.path);
    return ANSWERERS[name](analysisOf(document, keptMayLag), asked);
  }

  function perform(changes: Changes, lags: (path: Bytes) => boolean, work: () => unknown): Outcome {
    world.loads.update(changes, lags);
    world.landmarks.update(changes);
    world.budget.begin();
    try {
      return { answer: attempt(() => world.evaluator.run(work)) };
    } catch (error) {
      if (error instanceof WrongLane) return { moveTo: error.lane };
      if (error instanceof LimitExceeded) return { exceeded: error.limit };
      throw error;
    }
  }

  const reloadAhead = (): void => world.loads.reloadAhead();

  return {
    ask(task, changes) {
      if (task.name === "reloadAhead") return perform(changes, () => true, reloadAhead);
      const document = documentOf(task);
      // It must not drop what the document that is being typed in still uses.
      const isAhead = AHEAD.includes(task.name);
      const lags = (path: Bytes): boolean => isAhead || (path === document.path && mayLag(task.name, path));
      return perform(changes, lags, () => answer(task, document));
    },
  };
}

serve(createService);
