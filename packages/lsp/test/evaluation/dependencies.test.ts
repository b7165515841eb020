import fs from "node:fs";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { MAX_CHANGED_PATHS } from "../../src/evaluation/protocol.ts";
import { Dependencies } from "../../src/evaluation/worker/dependencies.ts";
import { EditorFiles } from "../../src/evaluation/worker/editor-files.ts";
import { World } from "../../src/evaluation/worker/world.ts";
import { readSettings } from "../../src/settings.ts";
import { temporaryFolder } from "../support/client.ts";
import { writeFiles } from "../support/fixture.ts";

/** Gives a way to ask after a delay, once a file has changed unreported. On a made-up clock, looking takes 20 ms. */
function afterUnreportedChange() {
  const folder = temporaryFolder();
  let now = 1000;
  const clock = vi.spyOn(performance, "now").mockImplementation(() => now);
  onTestFinished(() => {
    clock.mockRestore();
    fs.rmSync(folder, { recursive: true });
  });
  const files = new EditorFiles();
  const stampOf = files.stampOf.bind(files);
  files.stampOf = (path) => {
    now += 20;
    return stampOf(path);
  };
  const dependencies = new Dependencies(files, files, "/nix/store", () => {});
  fs.writeFileSync(`${folder}/a.nix`, "1");
  dependencies.readFile(`${folder}/a.nix`);
  dependencies.update([], false);
  fs.writeFileSync(`${folder}/a.nix`, "22");
  return (delayMs) => {
    now += delayMs;
    dependencies.update([], false);
    return dependencies.changed.size > 0;
  };
}

test("a slow look for changes waits for a pause in typing", () => {
  const noticesAfter = afterUnreportedChange();
  expect([100, 100, 100, 100, 100, 100, 500].map(noticesAfter)).toEqual([...Array(6).fill(false), true]);
});

test("it comes in the end without a pause too", () => {
  const noticesAfter = afterUnreportedChange();
  expect(Array(50).fill(100).map(noticesAfter)).toContain(true);
});

test("a nixpkgs in the cache is never looked at for changes", () => {
  const cache = temporaryFolder();
  vi.stubEnv("XDG_CACHE_HOME", cache);
  onTestFinished(() => {
    vi.unstubAllEnvs();
    fs.rmSync(cache, { recursive: true });
  });
  const files = new EditorFiles();
  const stampOf = vi.spyOn(files, "stampOf");
  const dependencies = new Dependencies(
    Object.assign(files, { diskPath: (path) => path }),
    files,
    "/nix/store",
    () => {},
  );
  for (const folder of ["firn", "other"]) dependencies.stat(`${cache}/${folder}/default.nix`);
  dependencies.update([], true);
  expect(new Set(stampOf.mock.calls.flat())).toEqual(new Set([`${cache}/other/default.nix`]));
});

describe("right after a look for changes", () => {
  /** Has loaded `real/set/a.nix`, which has changed since. Tells whether reports of these paths drop the load. */
  function isDroppedBy(names: string[]): boolean {
    const folder = temporaryFolder();
    let now = 1000;
    const clock = vi.spyOn(performance, "now").mockImplementation(() => now++);
    onTestFinished(() => {
      clock.mockRestore();
      fs.rmSync(folder, { recursive: true });
    });
    writeFiles(folder, [["real/set/a.nix", "1"]]);
    fs.symlinkSync("real", `${folder}/link`);
    const { loads } = new World({ lane: "packages", folder, ...readSettings({}) }, { checkInterrupt() {}, emit() {} });
    const report = (paths: string[]) => loads.update({ buffers: [], paths }, () => false);
    loads.get({ name: "set", capacity: 1, isCostly: true }, "", ({ host }) =>
      host.files.readFile(`${folder}/real/set/a.nix`),
    );
    report([]);
    writeFiles(folder, [["real/set/a.nix", "22"]]);
    report(names.map((name) => `${folder}/${name}`));
    return loads.generation > 0;
  }

  test.each(["real/set/a.nix", "real", "link/set/a.nix", "link/set"])("a report of %s counts", (name) => {
    expect(isDroppedBy([name])).toBe(true);
  });

  test("reports of other files cause no second look, unless some may be missing", () => {
    const others = Array.from({ length: MAX_CHANGED_PATHS }, (_, i) => `real/target/${i}`);
    expect([isDroppedBy(others.slice(1)), isDroppedBy(others)]).toEqual([false, true]);
  });
});
