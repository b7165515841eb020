import { onTestFinished, vi } from "vitest";
import { toBytes } from "../../evaluator/src/system/bytes.ts";
import { isolatedEnv, temporaryFolder } from "../../evaluator/test/fetch/fixtures.ts";
import { createService } from "../src/session/service.ts";

/** Makes a folder with these files the current one, in an environment without Nix. */
export function enterFolder(files = {}) {
  const [folder, before] = [temporaryFolder(files), process.cwd()];
  const env = { ...isolatedEnv(), NIX_PATH: "", FIRN_STORE: "dummy://", XDG_CACHE_HOME: "", XDG_DATA_HOME: "" };
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
  process.chdir(folder);
  onTestFinished(() => {
    process.chdir(before);
    vi.unstubAllEnvs();
  });
  return folder;
}

/** A session on this thread. `run` gives all that its inputs print. */
export function openSession({ checkInterrupt = () => {}, ...given } = {}) {
  let printed = "";
  const channel = {
    emit: ({ output }) => {
      printed += output?.text ?? "";
    },
    ask: () => false,
    checkInterrupt,
  };
  const options = { settings: {}, arguments: [], loads: { installables: [] }, offline: true, canBrowse: true };
  const service = createService({ ...options, ...given }, channel);
  const printedBy = (work) => {
    printed = "";
    work();
    return printed.trimEnd();
  };
  service.start();
  const run = (...inputs) => printedBy(() => inputs.map((input) => service.run(toBytes(input))));
  return { service, run, printedBy };
}
