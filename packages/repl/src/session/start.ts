import path from "node:path";
import { type Bytes, toBytes } from "@firn/evaluator/internal/system/bytes";
import { FirnError } from "@firn/evaluator/internal/system/errors";
import { canonicalPath } from "@firn/evaluator/internal/system/paths";
import { firnFolder } from "@firn/evaluator/internal/system/xdg";
import { type EvalJob, runJob } from "../eval/job.ts";
import { rebuildScope } from "./loading.ts";
import type { Step } from "./scope/step.ts";
import type { Session } from "./session.ts";
import { shown } from "./shown.ts";

/** Current Nix takes every argument for a flake, and older Nix for a file. This tells them apart. */
function namesFile({ evaluator }: Session, argument: Bytes): boolean {
  if (/^<.*>$|^channel:|^[^#]*\.nix$/.test(argument)) return true;
  const given = canonicalPath(argument, evaluator.host.folder);
  if (evaluator.stat(`${given}/flake.nix`)) return false;
  return evaluator.stat(given)?.type === "regular" || evaluator.stat(`${given}/default.nix`) !== undefined;
}

function requestedSteps(session: Session): Step[] {
  const { file, expression, installables } = session.options.loads;
  const text = file ?? expression;
  if (text === undefined)
    return installables.map((each) => ({ kind: namesFile(session, each) ? "file" : "installable", text: each }));
  const kind = file === undefined ? "expression" : "file";
  if (installables.length === 0) return [{ kind, text }];
  return installables.map((attribute) => ({ kind, text, attribute: attribute === "." ? "" : attribute }));
}

function announceLib({ evaluator, printer }: Session): void {
  const nixpkgs = evaluator.nixpkgs();
  const which = nixpkgs
    ? `from ${shown(nixpkgs.path)} (${shown(nixpkgs.origin)})`
    : "the bundled one: no nixpkgs was found";
  printer.notice(printer.style.grey(`lib is ${which}.`));
}

/** Whatever way the job ends, so does the session. */
function runDebuggedJob(session: Session, job: EvalJob): void {
  let status = 1;
  try {
    runJob(job, session.engine.host, (text) => session.printer.write(text));
    status = 0;
  } finally {
    session.exitStatus = status;
  }
}

export function startSession(session: Session): void {
  const { options } = session;
  try {
    if (options.announcesLib) announceLib(session);
    else if (options.settings.nixpkgs) session.evaluator.nixpkgs();
  } catch (error) {
    if (!(error instanceof FirnError)) throw error;
    session.report(error);
  }
  rebuildScope(session, [{ step: { kind: "lib" } }], { announces: false });
  if (options.job) {
    runDebuggedJob(session, options.job);
    return;
  }
  const steps: Step[] = [];
  if (options.init) steps.push({ kind: "start-up", text: toBytes(path.join(firnFolder("config"), "init.nix")) });
  const entries = [...steps, ...requestedSteps(session)].map((step) => ({ step }));
  // If the user interrupts a slow load, `lib` is there, and :r can take the rest up.
  for (const entry of entries) session.scope.add(entry);
  rebuildScope(session, session.scope.entries, { announces: true });
}
