import fs from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { TRUST_MS } from "../src/paths/files.ts";
import { Listing } from "../src/workspace/listing.ts";
import { MANY_FILES, RecentListing } from "../src/workspace/recent-listing.ts";
import { Turn } from "../src/workspace/turn.ts";
import { temporaryFolder } from "./support/client.ts";
import { writeFiles } from "./support/fixture.ts";

const { signal } = new AbortController();
let folder: string;
const write = (name: string) => writeFiles(folder, [[name, "1"]]);

beforeEach(() => {
  folder = temporaryFolder();
});
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  fs.rmSync(folder, { recursive: true });
});

test("after its reports, a listing is what a new walk finds", async () => {
  const parts = fc.array(fc.constantFrom("a", "b.nix", "c.nix", ".git"), { minLength: 1, maxLength: 3 });
  const change = fc.tuple(fc.constantFrom("write", "write", "remove", "link"), parts);
  const outside = path.join(folder, "outside");
  write("outside/b.nix");
  const property = fc.asyncProperty(fc.array(fc.array(change, { maxLength: 4 }), { maxLength: 6 }), async (rounds) => {
    const top = fs.mkdtempSync(path.join(folder, "top"));
    const listing = new Listing([top]);
    await listing.complete(signal);
    for (const changes of rounds) {
      for (const [action, names] of changes) {
        const file = path.join(top, ...names);
        try {
          fs.rmSync(file, { recursive: true, force: true });
          if (action === "write") writeFiles(top, [[path.join(...names), "1"]]);
          if (action === "link") fs.symlinkSync(outside, file);
        } catch {
          // A file is in the way, or a folder is missing. A report may well be about nothing.
        }
        listing.report([file]);
      }
      expect(await listing.complete(signal)).toEqual(await new Listing([top]).complete(signal));
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 100 });
});

describe("in a large workspace", () => {
  beforeEach(() => {
    for (let i = 0; i <= MANY_FILES; i++) write(`many/${i}.nix`);
    vi.useFakeTimers({ toFake: ["Date"] });
  });
  const has = (recent: RecentListing, name: string) =>
    recent.use(signal, async (stamps) => stamps.has(path.join(folder, name)));

  test("a report costs no walk of the other folders", async () => {
    const recent = new RecentListing(() => [folder], true);
    expect(await has(recent, "new/a.nix")).toBe(false);
    write("new/a.nix");
    write("many/unreported.nix");
    recent.report([path.join(folder, "new")]);
    expect([await has(recent, "new/a.nix"), await has(recent, "many/unreported.nix")]).toEqual([true, false]);
  });

  test("the next question goes on with a cancelled walk", async () => {
    write("z/last.nix");
    const recent = new RecentListing(() => [folder], false);
    let steps = 0;
    vi.spyOn(Turn.prototype, "isOver").mockImplementation(() => ++steps === MANY_FILES + 2);
    await expect(recent.use(AbortSignal.abort(), async () => {})).rejects.toThrow("aborted");
    write("a.nix");
    expect([await has(recent, "z/last.nix"), await has(recent, "a.nix")]).toEqual([true, false]);
  });

  /** An old listing, which lacks the unreported `a.nix`. */
  async function outdated(isWatched: boolean): Promise<RecentListing> {
    const recent = new RecentListing(() => [folder], isWatched);
    await has(recent, "a.nix");
    write("a.nix");
    vi.advanceTimersByTime(TRUST_MS);
    return recent;
  }

  test("without a watcher, an old listing is not used", async () => {
    expect(await has(await outdated(false), "a.nix")).toBe(true);
  });

  test("with one, it answers and is renewed afterwards", async () => {
    const recent = await outdated(true);
    expect(await has(recent, "a.nix")).toBe(false);
    await vi.waitFor(async () => expect(await has(recent, "a.nix")).toBe(true), { timeout: 10_000 });
  });
});
