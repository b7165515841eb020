import type { TopLevelArgument } from "@firn/evaluator/internal/evaluation/selection";
import type { Lint, LintLevel, Settings } from "@firn/evaluator/internal/runtime/host";
import { readNixConf } from "@firn/evaluator/internal/store/nix-conf";
import { type Bytes, toBytes } from "@firn/evaluator/internal/system/bytes";
import { isEnabled, isTrue, listSetting, numberSetting, words } from "@firn/evaluator/internal/system/settings";
import { type Command, InvalidArgumentError, Option } from "commander";
import { environmentWith } from "./host-options.ts";

/** What the flags that all evaluating commands share have said. Plain data. */
export interface EvaluationOptions {
  readonly settings: Settings;
  readonly arguments: readonly TopLevelArgument[];
  readonly store?: string;
  readonly offline: boolean;
  /** Whether a flag has turned off the purity that flakes have by default. */
  readonly impure: boolean;
  readonly showTrace: boolean;
  /** The settings of `--option` that are no flags, as lines of `nix.conf`. */
  readonly nixConfig?: readonly string[];
}

const ARGUMENT_KINDS = { arg: "expression", argstr: "string", "arg-from-file": "file" } as const;
const PAIR_FLAGS = new Set([...Object.keys(ARGUMENT_KINDS), "option", "override-input"].map((name) => `--${name}`));
const LINTS: readonly Lint[] = ["absolute-path-literals", "short-path-literals", "url-literals"];
const LINT_LEVELS: readonly LintLevel[] = ["ignore", "warn", "fatal"];

/** Commander gives a flag one value, so the two of `--arg name value` are joined by a byte that no argument holds. */
export function joinPairs(argv: readonly string[]): string[] {
  const joined: string[] = [];
  for (let i = 0; i < argv.length; i++) {
    if (argv[i] === "--") return [...joined, ...argv.slice(i)];
    const isPair = PAIR_FLAGS.has(argv[i]) && i + 2 < argv.length;
    joined.push(isPair ? `${argv[i]}=${argv[++i]}\0${argv[++i]}` : argv[i]);
  }
  return joined;
}

function splitPair(text: string): [name: string, value: string] {
  const [name, value] = text.split("\0");
  if (value === undefined) throw new InvalidArgumentError("It takes a name and a value.");
  return [name, value];
}

export function parseWholeNumber(text: string): number {
  if (!/^[0-9]+$/.test(text)) throw new InvalidArgumentError("It must be a whole number.");
  return Number(text);
}

function addOverride(pair: string, earlier: Bytes[][] = []): Bytes[][] {
  return [...earlier, splitPair(pair).map(toBytes)];
}

export const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

/** Settings that `--option` hands to the flag of that name, which checks the value. */
const OPTION_FLAGS = new Set([
  ...["max-call-depth", "store", "experimental-features", "extra-experimental-features"],
  ...LINTS.map((lint) => `lint-${lint}`),
]);

export function addEvaluationFlags(command: Command): Command {
  const addArgument = (kind: TopLevelArgument["kind"]) => (pair: string) => {
    const [name, text] = splitPair(pair).map(toBytes);
    command.setOptionValue("arguments", [...(command.getOptionValue("arguments") ?? []), { kind, name, text }]);
  };
  const applyOption = (name: string, value: string): void => {
    if (OPTION_FLAGS.has(name)) command.parseOptions([`--${name}=${value}`]);
    else if (name === "pure-eval") command.setOptionValue("pureEval", isTrue(value));
    else {
      const line = `${name} = ${value}`.replace(/\s+/g, " ");
      command.setOptionValue("nixConfig", collect(line, command.getOptionValue("nixConfig")));
    }
  };
  command
    .optionsGroup("Evaluation:")
    .option("-I, --include <entry>", "add [name=]path to the search path of <name>", collect)
    .option("--nixpkgs <folder>", "use this nixpkgs for <nixpkgs> and lib")
    .option("--arg <name> <expr>", "pass a value to a top-level function", addArgument("expression"))
    .option("--argstr <name> <text>", "pass a string to a top-level function", addArgument("string"))
    .option("--arg-from-file <name> <file>", "pass a file's contents to a top-level function", addArgument("file"))
    .option("--show-trace", "show every frame of an error's trace")
    .option("--max-call-depth <n>", "fail beyond this many nested calls (default: 10000)", parseWholeNumber)
    .option("--store <store>", "build with auto, daemon, embedded or ssh-ng://host")
    .option("--offline", "download nothing")
    .option("--refresh", "ask again for what was downloaded without a hash", () => applyOption("tarball-ttl", "0"))
    .option("--override-input <input> <flake>", "replace an input of the flake, such as nixpkgs or a/b", addOverride)
    .option("--impure", "let a flake see the environment, the search path and all files")
    .option("--pure-eval", "hide the environment, the time, the system and all files that are not fetched")
    .option("--restrict-eval", "hide the environment and the files outside the search path")
    .option("--allowed-uris <prefixes>", "what --restrict-eval may fetch")
    .option("--system <system>", "the value of builtins.currentSystem")
    .option("--trace-verbose", "make builtins.traceVerbose print")
    .option("--abort-on-warn", "make builtins.warn fail, to show its trace")
    .option("--extra-experimental-features <names>", "enable pipe-operators or parse-toml-timestamps", collect)
    .option("--option <name> <value>", "override a setting of nix.conf", (pair: string) =>
      applyOption(...splitPair(pair)),
    )
    .addOption(new Option("--experimental-features <names>").argParser(collect).hideHelp())
    .addOption(new Option("--no-show-trace").hideHelp());
  for (const lint of LINTS) {
    command.addOption(
      new Option(`--lint-${lint} <level>`, `what to do about ${lint.replaceAll("-", " ")}`).choices(LINT_LEVELS),
    );
  }
  return command.optionsGroup("Options:");
}

/** Like `nix repl`, the other commands pass over `pure-eval` in `nix.conf`. */
const EVALUATES_ONCE = new Set(["eval", "build"]);

/** What no flag says comes from `nix.conf`. */
export function evaluationOptions(command: Command): EvaluationOptions {
  const flags = command.opts();
  const { store, offline = false, nixConfig } = flags;
  const impure = flags.impure ?? flags.pureEval === false;
  const config = readNixConf(environmentWith(nixConfig));
  const levels = LINTS.flatMap((lint) => {
    const level = flags[new Option(`--lint-${lint}`).attributeName()] ?? config.get(`lint-${lint}`);
    return LINT_LEVELS.includes(level) ? [[lint, level]] : [];
  });
  const features: string[] = [...(flags.experimentalFeatures ?? []), ...(flags.extraExperimentalFeatures ?? [])];
  const system = config.get("eval-system") || (flags.system ?? config.get("system"));
  const settings: Settings = {
    includes: flags.include?.map(toBytes),
    nixpkgs: flags.nixpkgs && toBytes(flags.nixpkgs),
    inputOverrides: flags.overrideInput,
    maxCallDepth: flags.maxCallDepth ?? numberSetting(config, "max-call-depth", undefined),
    pure: !impure && (flags.pureEval ?? (EVALUATES_ONCE.has(command.name()) && isEnabled(config, "pure-eval", false))),
    restricted: flags.restrictEval ?? isEnabled(config, "restrict-eval", false),
    allowedUris: (flags.allowedUris === undefined ? listSetting(config, "allowed-uris") : words(flags.allowedUris)).map(
      toBytes,
    ),
    system: system && toBytes(system),
    features: features.flatMap((names) => names.split(/\s+/)),
    lints: levels.length > 0 ? Object.fromEntries(levels) : undefined,
    traceVerbose: flags.traceVerbose ?? isEnabled(config, "trace-verbose", false),
    abortOnWarn: flags.abortOnWarn ?? isEnabled(config, "abort-on-warn", false),
    traceImports: isEnabled(config, "trace-import-from-derivation", false),
  };
  const showTrace = flags.showTrace ?? isEnabled(config, "show-trace", false);
  return { settings, arguments: flags.arguments ?? [], store, offline, impure, showTrace, nixConfig };
}
