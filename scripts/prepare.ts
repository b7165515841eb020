import { execFileSync } from "node:child_process";
import path from "node:path";

/**
 * npm runs this when it installs Firn from git. It cannot install a pnpm workspace, so pnpm is fetched to build one.
 * pnpm runs it too, after every install, and then there is nothing to do.
 */
const packageManager = path.basename(process.env.npm_execpath ?? "");
if (!packageManager.startsWith("pnpm")) {
  // `CI` lets pnpm replace npm's node_modules without asking.
  const env = { ...process.env, CI: "true", npm_config_global: "false" };
  const pnpm = (...args: string[]): unknown =>
    execFileSync("npx", ["--yes", "pnpm@10", ...args], { env, stdio: "inherit" });
  pnpm("install", "--frozen-lockfile");
  pnpm("build", "--if-stale");
  // This needs what pnpm has just installed.
  const { stageCommands } = await import("./commands.ts");
  stageCommands(path.resolve("dist/firn"));
}
