import { execFileSync } from "node:child_process";
import path from "node:path";

/**
 * npm runs this when it installs Firn from git. It cannot install a pnpm workspace, so pnpm is fetched to build one.
 * pnpm runs it too, after every install, and then there is nothing to do.
 */
const packageManager = path.basename(process.env.npm_execpath ?? "");
if (!packageManager.startsWith("pnpm")) {
  const { root } = await import("./bundle.ts");
  const { stageCommands } = await import("./commands.ts");
  // `CI` lets pnpm replace npm's node_modules without asking.
  const env = { ...process.env, CI: "true", npm_config_global: "false" };
  const pnpm = (...args: string[]): unknown =>
    execFileSync("npx", ["--yes", "pnpm@10", ...args], { cwd: root, env, stdio: "inherit" });
  pnpm("install", "--frozen-lockfile");
  pnpm("build", "--if-stale");
  stageCommands(path.join(root, "dist/firn"));
}
