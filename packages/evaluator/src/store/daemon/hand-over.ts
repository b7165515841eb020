import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { type Bytes, toBytes, toText } from "../../system/bytes.ts";
import { FirnError } from "../../system/errors.ts";
import { parentPath } from "../../system/paths.ts";
import { findProgram } from "../../system/programs.ts";
import type { Environment } from "../../system/xdg.ts";
import type { BuildPlan, BuildTarget, HandOver, HandOverKind, Task } from "../build.ts";
import { type Derivation, instantiate } from "../derivation.ts";
import type { StorePath } from "../store-path.ts";
import type { DaemonStore } from "./daemon-store.ts";
import { nixCommand } from "./transport.ts";

/** The tool that a hand-over runs, once it is known to be there. */
export function handOverProgram(kind: HandOverKind, env: Environment): string {
  const program = kind === "install" ? "nix-env" : "nix-shell";
  if (findProgram(program, env)) return program;
  throw new FirnError(`this needs '${program}', which comes with Nix and is not in PATH; :b and :bl build without it`);
}

/** The input that is the derivation's `stdenv`. */
async function stdenvOf(
  store: DaemonStore,
  plan: BuildPlan,
  derivation: Derivation,
  task: Task,
): Promise<BuildTarget[]> {
  const stdenv = derivation.env.get("stdenv") ?? JSON.parse(derivation.env.get("__json") ?? "{}").stdenv;
  for (const drvPath of stdenv ? derivation.inputDrvs.keys() : []) {
    if ((await store.derivation(plan, drvPath, task)).outputs.get("out")?.path === stdenv) {
      return [{ drvPath, outputs: ["out"] }];
    }
  }
  return [];
}

/**
 * Builds the target, and adds a derivation whose shell has it. The target's own `stdenv` sets that shell up,
 * so no `<nixpkgs>` is needed; without one, its `bin` folders go first in `PATH`.
 */
async function addShellWith(store: DaemonStore, plan: BuildPlan, env: Environment, task: Task): Promise<StorePath> {
  const { drvPath } = plan.targets[0];
  const derivation = await store.derivation(plan, drvPath, task);
  const targets = [{ drvPath }, ...(await stdenvOf(store, plan, derivation, task))];
  const [outputs, stdenv = []] = (await store.build({ ...plan, targets }, {}, task)).map((built) =>
    built.map(({ path }) => path),
  );
  const { system, builder } = derivation;
  const searchPath = [...outputs.map((output) => `${output}/bin`), toBytes(env.PATH ?? "")].join(":");
  const variables: Record<string, Bytes> =
    stdenv.length > 0 ? { stdenv: stdenv[0], buildInputs: outputs.join(" ") } : { PATH: searchPath };
  const draft = {
    name: "shell",
    outputs: ["out"],
    inputDrvs: new Map(),
    inputSrcs: new Set([...outputs, ...stdenv]),
    system,
    builder,
    args: [],
    env: new Map(Object.entries({ name: "shell", system, builder, ...variables })),
  };
  const shell = instantiate(parentPath(drvPath), draft, () => "");
  await store.add([{ path: shell.drvPath, references: shell.references, contents: shell.text }], task);
  return shell.drvPath;
}

/** Without `<nixpkgs>`, nix-shell prints an error before it settles for the host's Bash. This spares the user that. */
async function hostShell(env: Environment, { signal }: Task): Promise<string | undefined> {
  if (env.NIX_BUILD_SHELL) return undefined;
  const search = promisify(execFile)("nix-instantiate", ["--find-file", "nixpkgs"], { env, signal });
  return search.then(
    () => undefined,
    () => findProgram("bash", env),
  );
}

export async function handOver(
  store: DaemonStore,
  plan: BuildPlan,
  kind: HandOverKind,
  env: Environment,
  task: Task,
): Promise<HandOver> {
  let { drvPath } = plan.targets[0];
  // What is built here has Firn's progress view, and leaves the tool nothing to build.
  if (kind === "use") {
    drvPath = await addShellWith(store, plan, env, task);
  } else if (kind === "install") {
    await store.build(plan, {}, task);
  } else {
    const { inputDrvs } = await store.derivation(plan, drvPath, task);
    const targets = [...inputDrvs].map(([input, outputs]) => ({ drvPath: input, outputs: [...outputs] }));
    await store.build({ ...plan, targets }, {}, task);
  }
  const toolArgs = [...(kind === "install" ? ["--install"] : []), toText(drvPath)];
  const { program, args } = nixCommand(store.address, handOverProgram(kind, env), toolArgs, env);
  const shell = kind === "install" ? undefined : await hostShell(env, task);
  return { command: program, args, env: shell ? { ...env, NIX_BUILD_SHELL: shell } : { ...env } };
}
