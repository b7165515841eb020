import fs from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { FetchCache } from "../../src/fetch/cache.ts";
import { hashBytes, parseHash } from "../../src/store/hash.ts";
import { Interrupted } from "../../src/system/errors.ts";
import { ARCHIVE_TIME, isolatedEnv, openFetcher, startServer, tarOf, temporaryFolder, writeFiles } from "./fixtures.ts";

const HELLO = hashBytes("sha256", "hello");
const TARBALL = gzipSync(tarOf(["top/a", "A"], ["top/sub/b", { text: "B", mode: 0o755 }]));

test("a file is fetched through a redirect, once", async () => {
  const server = await startServer({ file: "hello" });
  server.reply("moved", { status: 302, headers: { location: "/file" } });
  const env = isolatedEnv();
  for (const { fetcher, read } of [openFetcher(env), openFetcher(env)]) {
    expect(read(fetcher.fetchFile(`${server.url}/moved`, "file"))).toBe("hello");
  }
  expect(server.requests().map(({ url }) => url)).toEqual(["/moved", "/file"]);
});

test("an expired copy is checked by its tag, replaced when it changes, and used when the server is gone", async () => {
  const server = await startServer({ file: "one" });
  const env = isolatedEnv("tarball-ttl = 0");
  const fetch = () => {
    const { fetcher, read, warnings } = openFetcher(env);
    return [read(fetcher.fetchFile(`${server.url}/file`, "file")), ...warnings];
  };
  expect([fetch(), fetch()]).toEqual([["one"], ["one"]]);
  expect(server.requests()[1].headers["if-none-match"]).toBeDefined();
  writeFiles(server.root, { file: "two" });
  expect(fetch()).toEqual(["two"]);
  await server.stop();
  expect(fetch()).toEqual(["two", expect.stringContaining("using cached version")]);
});

test("a hash is verified, and then finds the file under any URL", async () => {
  const server = await startServer({ file: "hello", other: "goodbye" });
  const env = isolatedEnv();
  const { fetcher } = openFetcher(env);
  expect(() => fetcher.fetchFile(`${server.url}/other`, "x", HELLO)).toThrow(/^hash mismatch in file downloaded from/);
  const path = fetcher.fetchFile(`${server.url}/file`, "x", HELLO);
  expect(openFetcher(env).fetcher.fetchFile(`${server.url}/gone`, "x", HELLO)).toBe(path);
  expect(server.requests()).toHaveLength(2);
});

test("failures name the URL and the cause, but no password", async () => {
  const server = await startServer();
  server.reply("loop", { status: 302, headers: { location: "/loop" } });
  server.reply("local", { status: 302, headers: { location: `file://${server.root}/log` } });
  const fetch = (url) => () => openFetcher().fetcher.fetchFile(url, "x");
  expect(fetch(`${server.url}/gone`)).toThrow(`unable to download '${server.url}/gone': HTTP error 404`);
  expect(fetch(`${server.url}/loop`)).toThrow("more than 10 redirects");
  expect(fetch(`${server.url}/local`)).toThrow("the protocol 'file:' is not supported");
  expect(fetch(`${server.url.replace("//", "//me:secret@")}/gone`)).toThrow("'http://me@127.0.0.1");
  expect(server.requests().at(-1).headers.authorization).toBe(`Basic ${btoa("me:secret")}`);
  expect(fetch("nonsense")).toThrow("it is not a valid URL");
  await server.stop();
  expect(fetch(`${server.url}/file`)).toThrow("ECONNREFUSED");
});

test("a passing failure is tried again, and a content encoding is undone", async () => {
  const server = await startServer({ file: gzipSync("hello") });
  server.reply("file", { status: 503 }, { headers: { "content-encoding": "gzip" } });
  const { fetcher, read } = openFetcher();
  expect(read(fetcher.fetchFile(`${server.url}/file`, "file"))).toBe("hello");
});

test("proxy variables and the netrc file are honoured", async () => {
  const [proxy, server] = [await startServer({ file: "proxied" }), await startServer({ file: "direct" })];
  const fetch = (variables) => {
    const env = { ...isolatedEnv(), ...variables };
    writeFiles(env.NIX_CONF_DIR, { netrc: "machine other login a password b\nmachine 127.0.0.1 login me password pw" });
    const { fetcher, read } = openFetcher(env);
    return read(fetcher.fetchFile(`${server.url}/file`, "file"));
  };
  expect(fetch({ http_proxy: proxy.url })).toBe("proxied");
  expect(proxy.requests()[0].url).toBe(`${server.url}/file`);
  expect(fetch({ http_proxy: proxy.url, NO_PROXY: "example.org, 127.0.0.1" })).toBe("direct");
  expect(server.requests()[0].headers.authorization).toBe(`Basic ${btoa("me:pw")}`);
});

test("an interrupt ends a stalled download, and the next one works", async () => {
  const server = await startServer({ file: "hello" });
  server.reply("file", { hang: true }, {});
  let armed = true;
  const checkInterrupt = () => {
    if (armed && server.requests().length > 0) throw new Interrupted();
  };
  const { fetcher, read } = openFetcher(isolatedEnv(), { checkInterrupt });
  expect(() => fetcher.fetchFile(`${server.url}/file`, "file")).toThrow("interrupted");
  armed = false;
  expect(read(fetcher.fetchFile(`${server.url}/file`, "file"))).toBe("hello");
});

test("an interrupt ends the hashing of a folder, and of what enters the cache", () => {
  const checkInterrupt = () => {
    throw new Interrupted();
  };
  const folder = temporaryFolder({ "tree/a": "A" });
  const { fetcher, store } = openFetcher(isolatedEnv(), { checkInterrupt });
  const cache = new FetchCache(isolatedEnv(), checkInterrupt);
  expect(() => fetcher.fetchTree({ type: "path", path: store.addText("source", "A") })).toThrow("interrupted");
  expect(() => fetcher.fetchTree({ type: "path", path: `${folder}/tree/a` })).toThrow("interrupted");
  expect(() => cache.add("nar", `${folder}/tree`)).toThrow("interrupted");
  expect(() => cache.add("flat", `${folder}/tree/a`)).toThrow("interrupted");
});

test("a locked tarball needs no network once it is in the cache", async () => {
  const server = await startServer({ "t.tar.gz": TARBALL });
  const env = isolatedEnv("tarball-ttl = 0");
  const input = { type: "tarball", url: `${server.url}/t.tar.gz` };
  expect(() => openFetcher(env, { offline: true }).fetcher.fetchTree(input)).toThrow("has not been fetched yet");
  expect(fs.readdirSync(env.HOME)).toEqual([]);
  const { fetcher, list, store } = openFetcher(env);
  const { storePath, locked } = fetcher.fetchTree(input);
  expect(list(storePath)).toEqual(["a", "sub"]);
  expect(store.files.stat(`${storePath}/sub/b`).executable).toBe(true);
  expect(locked.lastModified).toBe(ARCHIVE_TIME);
  expect(openFetcher(env).fetcher.fetchTree(locked, true).storePath).toBe(storePath);
  expect(openFetcher(env).fetcher.fetchTree(locked).storePath).toBe(storePath);
  expect(openFetcher(env).fetcher.fetchTarball("elsewhere", "source", parseHash(locked.narHash))).toBe(storePath);
  expect(openFetcher(env, { offline: true }).fetcher.fetchTree(input).storePath).toBe(storePath);
  expect(server.requests()).toHaveLength(1);
  expect(() => fetcher.fetchTarball(input.url, "source", HELLO)).toThrow(`but got '${locked.narHash}'`);
});

test("a Link header locks a tarball to its lasting address", async () => {
  const server = await startServer({ "latest.tar.gz": TARBALL });
  server.reply("latest.tar.gz", { headers: { link: `<${server.url}/v1.tar.gz?revCount=7>; rel="immutable"` } });
  const { locked } = openFetcher().fetcher.fetchTree({ type: "tarball", url: `${server.url}/latest.tar.gz` });
  expect(locked).toMatchObject({ url: `${server.url}/v1.tar.gz`, revCount: 7 });
});

function unpack(archive) {
  const opened = openFetcher();
  const folder = temporaryFolder({ archive });
  return { ...opened, path: opened.fetcher.fetchTarball(`file://${folder}/archive`, "source") };
}

test("an archive's links and repeated names are kept as Nix keeps them", () => {
  const links = [
    ["hard", { type: "Link", linkpath: "a" }],
    ["soft", { type: "SymbolicLink", linkpath: "/nowhere" }],
  ];
  const { path, read, store, list } = unpack(tarOf(["a", "old"], ...links, ["a", "new"], ["e", { type: "Directory" }]));
  expect(list(path)).toEqual(["a", "e", "hard", "soft"]);
  expect([read(`${path}/a`), read(`${path}/hard`)]).toEqual(["new", "old"]);
  expect(store.files.readLink(`${path}/soft`)).toBe("/nowhere");
});

test("an archive cannot write outside its folder", () => {
  const outside = temporaryFolder({ file: "untouched" });
  const link = (linkpath) => ["link", { type: "SymbolicLink", linkpath }];
  const climbed = unpack(tarOf(["../../up", "x"], ["/absolute", "y"]));
  expect(climbed.list(climbed.path)).toEqual(["absolute", "up"]);
  expect(() => unpack(tarOf(link(outside), ["link/new", "x"]))).toThrow("is not a directory");
  expect(() => unpack(tarOf(["hard", { type: "Link", linkpath: `${outside}/file` }]))).toThrow("of the hard link");
  const replaced = unpack(tarOf(link(`${outside}/file`), ["link", "inside"]));
  expect(replaced.read(`${replaced.path}/link`)).toBe("inside");
  expect(fs.readdirSync(outside)).toEqual(["file"]);
  expect(fs.readFileSync(`${outside}/file`, "utf8")).toBe("untouched");
});

test.each([
  ["a web page", "<html>Sign in</html>"],
  ["an empty file", ""],
  ["a cut gzip stream", TARBALL.subarray(0, 40)],
  ["a cut tar file", tarOf(["a", "x".repeat(2000)]).subarray(0, 1024)],
  ["a name that cannot be decoded", tarOf(["caf\ufffd", ""])],
  ["a device", tarOf(["null", { type: "CharacterDevice" }])],
])("%s is refused", (_, archive) => {
  expect(() => unpack(archive)).toThrow(/^cannot unpack 'file:/);
});

test("without a writable home, a private temporary folder is the cache", () => {
  const folder = temporaryFolder({ "a file": "hello" });
  const { fetcher, read } = openFetcher({ ...isolatedEnv(), HOME: `${folder}/a file` });
  expect(read(fetcher.fetchFile(`file://${folder}/a file`, "file"))).toBe("hello");
});
