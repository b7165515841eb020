import type { Lanes } from "./lanes.ts";
import type { Question } from "./protocol.ts";

/** A save or a checkout comes as several changes. */
const QUIET_MS = 200;

type About = Pick<Question<"systemOf">, "document" | "asked">;

/** Starts the loads that questions would have to wait for. */
export class LoadingAhead {
  private readonly systems = new Set<string>();
  private readonly modules = new Set<string>();
  private readonly quiet = setTimeout(() => this.reload(), QUIET_MS).unref();

  constructor(
    private readonly lanes: Lanes,
    private readonly log: (message: string) => void,
  ) {}

  /** The two heavy loads take turns, which leaves a core to the user. */
  async prepare(document: Question["document"], usesLib: boolean): Promise<void> {
    const about = { document, asked: {} };
    await Promise.all([
      this.loadOptions(about),
      usesLib && this.lanes.askAhead("quick", { name: "loadLib", ...about }),
    ]);
    await this.loadPackages(about);
  }

  fileChanged(): void {
    this.quiet.refresh();
  }

  private async loadOptions(about: About): Promise<void> {
    const { lanes, systems, modules } = this;
    const { document } = about;
    const outcome = await lanes.askAhead("quick", { name: "systemOf", ...about });
    const system = "answer" in outcome && outcome.answer;
    if (!lanes.has("options")) for (const known of [systems, modules]) known.clear();
    if (typeof system !== "string" || modules.has(document.uri)) return;
    const isFirst = !systems.has(system);
    systems.add(system);
    const loaded = await lanes.askAhead("options", { name: "loadOptions", document, asked: { isFirst } });
    if (!("answer" in loaded) || loaded.answer) modules.add(document.uri);
  }

  /** Each set takes much memory, so only the first. */
  private async loadPackages(about: About): Promise<void> {
    const { lanes } = this;
    if (lanes.has("packages")) return;
    const question = { name: "loadPackages", ...about } as const;
    const outcome = await lanes.askAhead("quick", question);
    const isNeeded = "moveTo" in outcome && outcome.moveTo === "packages";
    if (isNeeded && !lanes.has("packages")) await lanes.askAhead("packages", question);
  }

  private reload(): void {
    for (const name of ["options", "packages"] as const) {
      if (!this.lanes.has(name)) continue;
      this.lanes.askAhead(name, { name: "reloadAhead" }).catch((error) => this.log(`Reloading failed: ${error}`));
    }
  }
}
