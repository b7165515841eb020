import { once } from "node:events";
import net from "node:net";
import { expect, onTestFinished, test } from "vitest";
import { DaemonStore } from "../../src/store/daemon/daemon-store.ts";
import type { BuildEvent } from "../../src/store/progress.ts";
import { WireReader, wireList, wireNumber, wireStrings } from "../../src/store/wire.ts";
import { toBuffer } from "../../src/system/bytes.ts";
import { temporaryFolder } from "./fixtures.ts";

const numbers = (...values: number[]) => values.map(wireNumber).join("");
const [LAST, LINE, ERROR] = [0x616c7473, 0x6f6c6d67, 0x63787470];
const PATH = `/nix/store/${"a".repeat(32)}-x`;

/** A daemon of the given version that greets as Nix's source does, then gives `answer` to one path query. */
async function startDaemon(version: number, answer: string, events: BuildEvent[] = []) {
  const socket = `${temporaryFolder()}/s`;
  const server = net.createServer(async (client) => {
    const reader = new WireReader(client);
    const send = (text: string) => client.write(toBuffer(text));
    try {
      await reader.number();
      send(numbers(0x6478696f, version));
      const minor = Math.min(await reader.number(), version) & 0xff;
      if (minor >= 38 && (await reader.strings())) send(wireList(["some-feature"]));
      await reader.bytes(16);
      send((minor >= 33 ? wireStrings("2.x") : "") + (minor >= 35 ? numbers(2) : "") + numbers(LAST));
      if ((await reader.number()) === 26 && (await reader.string()) === PATH) send(answer);
    } catch {
      // The client refused this version.
    }
    client.end();
  });
  onTestFinished(() => void server.close());
  await once(server.listen(socket), "listening");
  const store = new DaemonStore({ kind: "socket", url: `unix://${socket}`, socket }, {});
  return () => store.pathInfo(PATH, { signal: new AbortController().signal, emit: (event) => events.push(event) });
}

test.each([32, 34, 35, 37, 38, 45])("speaks with a daemon of protocol 1.%i", async (minor) => {
  const events: BuildEvent[] = [];
  const info = wireStrings("", "ab") + wireList([PATH]) + numbers(1, 2, 0) + wireList(["sig"]) + wireStrings("");
  const answer = numbers(LINE) + wireStrings("\x1b[1mhello\x1b[0m\n") + numbers(LAST, 1) + info;
  const query = await startDaemon(0x100 + minor, answer, events);
  expect(await query()).toEqual({ narHashHex: "ab", references: [PATH] });
  expect(events).toEqual([{ type: "message", text: "hello" }]);
  // This daemon hangs up after each answer, as one that was restarted would have.
  expect(await query()).toMatchObject({ narHashHex: "ab" });
});

test("reads the same words however the stream is cut", async () => {
  const data = toBuffer(numbers(2 ** 40 + 5) + wireList(["", "eight by", "\xffodd"]) + numbers(2 ** 63, 7));
  for (let size = 1; size <= data.length; size++) {
    const starts = Array.from({ length: Math.ceil(data.length / size) }, (_, index) => index * size);
    const reader = new WireReader(starts.map((start) => data.subarray(start, start + size)));
    const read = [await reader.number(), await reader.strings(), await reader.bigNumber(), await reader.number()];
    expect(read).toEqual([2 ** 40 + 5, ["", "eight by", "\xffodd"], 2n ** 63n, 7]);
    await expect(reader.number()).rejects.toMatchObject({ message: "unexpected end-of-file" });
  }
});

const refusal =
  numbers(ERROR) +
  wireStrings("Error") +
  numbers(0) +
  wireStrings("Error", "no") +
  numbers(0, 1, 0) +
  wireStrings("while asking");

test.each([
  ["an old version", 0x115, "", "speaks protocol 1.21"],
  ["another major version", 0x226, "", "speaks protocol 2.38"],
  ["an error", 0x122, refusal, "no\n\xe2\x80\xa6 while asking"],
  ["a hang-up", 0x122, "", "to the Nix daemon at"],
])("explains %s", async (_, version, answer, message) => {
  const query = await startDaemon(version, answer);
  await expect(query()).rejects.toMatchObject({ message: expect.stringContaining(message) });
});
