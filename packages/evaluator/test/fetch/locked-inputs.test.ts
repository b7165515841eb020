import { expect, test } from "vitest";
import { fetchMissingInputs, missingInputs } from "../../src/fetch/locked-inputs.ts";
import { isolatedEnv, openFetcher, startServer, tarOf, temporaryFolder } from "./fixtures.ts";

async function lockedFlake() {
  const server = await startServer({ "a.tar": tarOf(["a", ""]), "b.tar": tarOf(["b", ""]) });
  const nodeOf = (name) => {
    const original = { type: "tarball", url: `${server.url}/${name}.tar` };
    return { original, locked: openFetcher().fetcher.fetchTree(original).locked };
  };
  const nodes = {
    root: { inputs: { a: "a", same: ["a"] } },
    a: { ...nodeOf("a"), inputs: { b: "b" } },
    b: nodeOf("b"),
  };
  return { server, folder: temporaryFolder({ "flake.lock": JSON.stringify({ version: 7, root: "root", nodes }) }) };
}

test("missing inputs are fetched, and one that fails does not stop the rest", async () => {
  const { server, folder } = await lockedFlake();
  const env = isolatedEnv();
  server.reply("a.tar", { status: 403 });
  expect([...missingInputs(folder, env).keys()]).toEqual(["a", "a/b"]);
  expect(await fetchMissingInputs(folder, { env })).toEqual({
    fetched: ["a/b"],
    failed: [{ input: "a", message: expect.stringContaining("HTTP error 403") }],
  });
  expect([...missingInputs(folder, env).keys()]).toEqual(["a"]);
});

test("fetching can be cancelled", async () => {
  const { server, folder } = await lockedFlake();
  server.reply("a.tar", { hang: true });
  const controller = new AbortController();
  const options = { env: isolatedEnv(), signal: controller.signal, onProgress: () => controller.abort() };
  await expect(fetchMissingInputs(folder, options)).rejects.toThrow("interrupted");
});
