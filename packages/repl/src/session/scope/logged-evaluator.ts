import { Evaluator } from "@firn/evaluator/internal/evaluation/evaluator";
import type { Nixpkgs } from "@firn/evaluator/internal/fetch/find-nixpkgs";
import { type Context, contextItems } from "@firn/evaluator/internal/runtime/context";
import type { Host, Settings } from "@firn/evaluator/internal/runtime/host";
import { ReadLog } from "./read-log.ts";

/** An evaluator that can tell whether a new one would see anything else. Its host's fetcher must be its own. */
export class LoggedEvaluator extends Evaluator {
  private readonly log: ReadLog;

  constructor(
    host: Host,
    settings: Settings,
    /** Throws where nothing may be built. */
    private readonly beforeBuilding: () => void,
  ) {
    const log = new ReadLog();
    super({ ...host, files: log.recording(host.files, host.store.storeDir) }, settings);
    this.log = log;
  }

  filesAreCurrent(): boolean {
    return this.log.isCurrent();
  }

  isCurrent(): boolean {
    return this.log.isCurrent() && !this.host.fetcher.hasChanged();
  }

  override nixpkgs(): Nixpkgs | undefined {
    const found = super.nixpkgs();
    const repeat = (): string => String(new Evaluator(this.host, this.settings).nixpkgs()?.path);
    this.log.note("nixpkgs", { seen: String(found?.path), repeat });
    return found;
  }

  override realise(context: Context): void {
    if (contextItems(context).some(({ kind }) => kind === "output")) this.beforeBuilding();
    super.realise(context);
  }
}
