import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { onTestFinished } from "vitest";
import { DocEngine } from "../../src/docs/engine.ts";
import { docOfExpression, sourceOfExpression } from "../../src/docs/expression-doc.ts";
import { DocSearch } from "../../src/docs/search/search-docs.ts";
import { Evaluator } from "../../src/evaluation/evaluator.ts";
import { createHost } from "../../src/evaluation/host.ts";
import { attrsOf } from "../../src/runtime/attrs.ts";
import { lazily } from "../../src/runtime/values.ts";
import { toBytes } from "../../src/system/bytes.ts";

/** A folder with these files, for the running test. */
export function folderWith(files) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "firn-docs-")));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), text);
  }
  return folder;
}

/** An evaluator that sees nothing of this machine's Nix. Without `nixpkgs`, its lib is the bundled one. */
export function openDocs({ nixpkgs = undefined, folder = "/" } = {}) {
  const messages = [];
  const env = { HOME: "/nonexistent", NIX_PATH: "", NIX_STATE_DIR: "/nonexistent", NIX_CONF_DIR: "/nonexistent" };
  const host = createHost({ effects: false, env, folder, report: (message) => messages.push(message) });
  const lib = nixpkgs ? `${nixpkgs}/lib` : path.resolve(import.meta.dirname, "../../dist/nix/lib");
  const evaluator = new Evaluator(host, { nixpkgs, maxCallDepth: 500 });
  evaluator.libFolder = () => toBytes(lib);
  const engine = new DocEngine(evaluator);
  const searcher = new DocSearch(engine);
  const sets = [attrsOf({ lib: lazily(() => evaluator.lib()) })];
  const scope = () => ({ sets, environment: sets.reduce((outer, set) => outer.bind(set), evaluator.environment) });
  const read = (code) => evaluator.parseText(toBytes(code)).root;
  const evaluate = (code) => evaluator.run(() => scope().environment.evaluate(read(code)));
  return {
    evaluator,
    engine,
    messages,
    evaluate,
    /** As `:a` does. */
    load: (code) => void sets.push(evaluate(code)),
    doc: (code) => docOfExpression(engine, read(code), scope()),
    source: (code) => sourceOfExpression(engine, read(code), scope()),
    search: (query, limit = 5) => searcher.search(query, sets, limit),
  };
}

/** The questions that have none of their answers among the first five hits. */
export function unanswered(docs) {
  const { questions } = JSON.parse(fs.readFileSync(path.join(import.meta.dirname, "questions.json"), "utf8"));
  const isAnswered = (question) =>
    docs.search(question).some(({ name, aliases }) => [name, ...aliases].some((n) => questions[question].includes(n)));
  return Object.keys(questions).filter((question) => !isAnswered(question));
}
