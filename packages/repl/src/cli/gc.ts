import type { Command } from "commander";

export function addGcCommand(program: Command): void {
  program
    .command("gc")
    .summary("remove from the embedded store what no link and no running build holds")
    .option("--dry-run", "list what would be removed")
    .option("--store <store>", "with daemon or an address of Nix, collect that store instead", "embedded")
    .action(async ({ store, dryRun = false }: { store: string; dryRun?: boolean }) => {
      const { runGc } = await import("../build/gc.ts");
      runGc(store, dryRun);
      process.exit(0);
    });
}
