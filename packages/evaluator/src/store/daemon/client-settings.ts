import os from "node:os";
import { isEnabled, numberSetting } from "../../system/settings.ts";
import type { Environment } from "../../system/xdg.ts";
import type { BuildOptions } from "../build.ts";
import { readNixConf, readUserNixConf } from "../nix-conf.ts";
import type { ClientSettings } from "./requests.ts";

/** The user's own settings that concern builds. The daemon decides which of them it trusts the user with. */
const FORWARDED =
  /^(extra-)?(substituters|trusted-public-keys|builders|builders-use-substitutes|sandbox|sandbox-paths|timeout|connect-timeout|log-lines|netrc-file|system-features|platforms)$/;

/** A client states all of these at once, so the ones that no flag sets come from `nix.conf`, as for Nix's own. */
export function clientSettings(options: BuildOptions, env: Environment): ClientSettings {
  const conf = readNixConf(env);
  const jobs = conf.get("max-jobs") === "auto" ? os.availableParallelism() : numberSetting(conf, "max-jobs", 1);
  return {
    keepFailed: options.keepFailed || isEnabled(conf, "keep-failed", false),
    keepGoing: options.keepGoing || isEnabled(conf, "keep-going", false),
    fallback: isEnabled(conf, "fallback", false),
    maxJobs: options.maxJobs ?? jobs,
    maxSilentTime: numberSetting(conf, "max-silent-time", 0),
    cores: numberSetting(conf, "cores", 0),
    substitute: isEnabled(conf, "substitute", true),
    overrides: new Map([...readUserNixConf(env)].filter(([name]) => FORWARDED.test(name))),
  };
}
