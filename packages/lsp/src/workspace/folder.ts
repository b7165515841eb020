import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { pathOfUri } from "../documents/uris.ts";
import { type LookupRoot, lookupRoots } from "../paths/lookup.ts";
import { DEFAULT_SETTINGS, type Settings } from "../settings.ts";
import type { CreateEvaluation, Evaluation, EvaluationHost } from "./evaluation.ts";

export type Surroundings = Omit<EvaluationHost, "folder" | "settings">;

/** Finding nixpkgs reads lock files and registries, most of which no client watches. */
const LOOKUP_KEPT_MS = 10_000;

/** The settings that an evaluation is made with. */
function evaluationKey(settings: Settings): string {
  return JSON.stringify(
    Object.entries(settings).filter(([name]) => /^(nixpkgs|nixPath|options|evaluation)/.test(name)),
  );
}

/** A workspace folder, with its own settings and its own evaluation. */
export class Folder {
  readonly path: Bytes | undefined;
  settings: Settings = DEFAULT_SETTINGS;
  private started: Evaluation | undefined;
  private lookup: { roots: LookupRoot[]; until: number } | undefined;

  constructor(
    /** Null where the client has named no folder. */
    readonly uri: string | null,
    private readonly surroundings: Surroundings,
    private readonly createEvaluation: CreateEvaluation,
  ) {
    this.path = uri === null ? undefined : pathOfUri(uri);
  }

  /** Made at its first use. */
  get evaluation(): Evaluation {
    this.started ??= this.createEvaluation({ ...this.surroundings, folder: this.path, settings: this.settings });
    return this.started;
  }

  lookupRoots(): LookupRoot[] {
    if (!this.lookup || Date.now() > this.lookup.until) {
      this.lookup = { roots: lookupRoots(this.settings, this.path), until: Date.now() + LOOKUP_KEPT_MS };
    }
    return this.lookup.roots;
  }

  configure(settings: Settings): void {
    if (evaluationKey(settings) !== evaluationKey(this.settings)) void this.close();
    this.settings = settings;
    this.lookup = undefined;
  }

  fileChanged(path: Bytes): void {
    this.started?.fileChanged(path);
  }

  async close(): Promise<void> {
    const { started } = this;
    this.started = undefined;
    await started?.close();
  }
}
