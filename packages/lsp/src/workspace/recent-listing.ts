import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import { TRUST_MS } from "../paths/files.ts";
import { Listing, type Stamps } from "./listing.ts";

/** Listing fewer takes no time that anyone would notice. */
export const MANY_FILES = 1000;

function isRecent(listing: Listing | undefined): listing is Listing {
  return !!listing && listing.size >= MANY_FILES && Date.now() - listing.walkedAt < TRUST_MS;
}

/** The workspace's Nix files, for a question that comes with each key. Walking a checkout of nixpkgs takes seconds. */
export class RecentListing {
  private current: Listing | undefined;
  /** Takes the place of an old one, once it is walked. */
  private next: Listing | undefined;
  private renewal: AbortController | undefined;

  constructor(
    private readonly tops: () => readonly Bytes[],
    /** Whether the client reports changes. Then only a few are missed, and an old listing may serve once more. */
    private readonly isWatched: boolean,
  ) {}

  report(paths: readonly Bytes[]): void {
    this.current?.report(paths);
    this.next?.report(paths);
    // They would pile up while nobody searches, and by now a new walk is as quick.
    if (this.current && this.current.changeCount > Math.max(this.current.size, MANY_FILES)) this.forget();
  }

  forget(): void {
    this.renewal?.abort();
    this.current = this.next = undefined;
  }

  /** An old listing is renewed after `work`, and only while no other question waits. */
  async use<Result>(signal: AbortSignal, work: (stamps: Stamps) => Promise<Result>): Promise<Result> {
    this.renewal?.abort();
    const { current } = this;
    const mayServe = this.isWatched && current?.isWalked && current.size >= MANY_FILES;
    const listing = current && (mayServe || isRecent(current)) ? current : new Listing(this.tops());
    this.current = listing;
    const result = await work(await listing.complete(signal));
    if (mayServe && !isRecent(this.current)) void this.renew();
    return result;
  }

  private async renew(): Promise<void> {
    this.renewal?.abort();
    this.renewal = new AbortController();
    const { signal } = this.renewal;
    const next = isRecent(this.next) ? this.next : new Listing(this.tops());
    this.next = next;
    try {
      await next.complete(signal);
      if (!signal.aborted) [this.current, this.next] = [next, undefined];
    } catch (error) {
      if (!signal.aborted) throw error;
    }
  }
}
