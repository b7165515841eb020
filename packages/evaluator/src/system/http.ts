import fs from "node:fs";
import { STATUS_CODES } from "node:http";
import { PassThrough, type Transform } from "node:stream";
import { pipeline } from "node:stream/promises";
import { setTimeout } from "node:timers/promises";
import zlib from "node:zlib";
import type { Dispatcher } from "undici";
import { VERSION } from "./assets.ts";
import { type Bytes, toBytes } from "./bytes.ts";
import { FirnError, systemErrorCode } from "./errors.ts";
import { createRouter, type Route } from "./http-route.ts";
import { type NixConfig, numberSetting } from "./settings.ts";
import type { Environment } from "./xdg.ts";

export type Headers = Record<string, string>;

export interface DownloadRequest {
  url: string;
  /** The URL in messages. */
  shown: Bytes;
  /** Sent only to the URL's own origin, since they hold access tokens. */
  headers?: Headers;
  /** The tag of the copy that the cache has. */
  etag?: string;
  /** The file to write. */
  target: string;
}

export interface Transferred {
  /** The cached copy is current, and nothing was written. */
  unchanged: boolean;
  etag?: string;
  /** Where the server says that this version will stay, in a `Link` header. */
  immutableUrl?: string;
}

type OnProgress = (done: number, total: number | undefined) => void;

/** Follows redirects, and tries again after a failure that tends to pass. */
export type Download = (request: DownloadRequest, signal: AbortSignal, onProgress?: OnProgress) => Promise<Transferred>;

interface DownloadTools {
  route(url: URL): Route;
  attempts: number;
  signal: AbortSignal;
  onProgress?: OnProgress;
}

const MAX_REDIRECTS = 10;
const FIRST_RETRY_MS = 250;
/** A refused connection or an unknown host is not retried: offline, the answer should come at once. */
const PASSING_FAILURES = /^(HTTP_(408|429|500|502|503|504)|ECONNRESET|EPIPE|UND_ERR_(SOCKET|RES_CONTENT_LENGTH.*))$/;

const DECODERS: Record<string, () => Transform> = {
  identity: () => new PassThrough(),
  gzip: zlib.createGunzip,
  "x-gzip": zlib.createGunzip,
  deflate: zlib.createInflate,
  br: zlib.createBrotliDecompress,
};

function header(response: Dispatcher.ResponseData, name: string): string | undefined {
  return [response.headers[name] ?? []].flat().join(", ") || undefined;
}

async function save(response: Dispatcher.ResponseData, target: string, tools: DownloadTools): Promise<void> {
  const encoding = header(response, "content-encoding")?.toLowerCase() ?? "identity";
  if (!Object.hasOwn(DECODERS, encoding)) {
    await response.body.dump();
    throw new Error(`the content encoding '${encoding}' is not supported`);
  }
  const total = Number(header(response, "content-length")) || undefined;
  async function* counted(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    let done = 0;
    for await (const chunk of chunks) {
      done += chunk.length;
      tools.onProgress?.(done, total);
      yield chunk;
    }
  }
  await pipeline(response.body, counted, DECODERS[encoding](), fs.createWriteStream(target));
}

async function downloadOnce(request: DownloadRequest, tools: DownloadTools): Promise<Transferred> {
  const first = new URL(request.url);
  let url = first;
  let immutableUrl: string | undefined;
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    if (!/^https?:$/.test(url.protocol)) throw new Error(`the protocol '${url.protocol}' is not supported here`);
    const { dispatcher, origin, path, headers: ofRoute } = tools.route(url);
    const headers = {
      "user-agent": `Firn/${VERSION}`,
      accept: "*/*",
      ...ofRoute,
      ...(url.origin === first.origin ? request.headers : {}),
      ...(request.etag ? { "if-none-match": request.etag } : {}),
    };
    const response = await dispatcher.request({ origin, path, headers, method: "GET", signal: tools.signal });
    const status = response.statusCode;
    const link = /<([^>]*)>; *rel="immutable"/.exec(header(response, "link") ?? "");
    if (link) immutableUrl = new URL(link[1], url).href;
    if (status >= 200 && status < 300) {
      await save(response, request.target, tools);
      return { unchanged: false, etag: header(response, "etag"), immutableUrl };
    }
    await response.body.dump();
    if (status === 304 && request.etag) return { unchanged: true };
    const location = header(response, "location");
    if (status >= 400 || !location) {
      const message = `HTTP error ${status}${STATUS_CODES[status] ? ` (${STATUS_CODES[status]})` : ""}`;
      throw Object.assign(new Error(message), { code: `HTTP_${status}` });
    }
    url = new URL(location, url);
  }
  throw new Error(`more than ${MAX_REDIRECTS} redirects`);
}

function reasonOf(error: unknown): string {
  if (error instanceof AggregateError) return error.errors.map(reasonOf).join("; ");
  return systemErrorCode(error) === "ERR_INVALID_URL" ? "it is not a valid URL" : (error as Error).message;
}

async function download(request: DownloadRequest, tools: DownloadTools): Promise<Transferred> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await downloadOnce(request, tools);
    } catch (error) {
      tools.signal.throwIfAborted();
      if (attempt >= tools.attempts || !PASSING_FAILURES.test(systemErrorCode(error) ?? "")) {
        throw new FirnError(`unable to download '${request.shown}': ${toBytes(reasonOf(error))}`);
      }
    }
    await setTimeout(FIRST_RETRY_MS * 2 ** (attempt - 1), undefined, { signal: tools.signal });
  }
}

export function createDownloader(env: Environment, config: NixConfig): Download {
  const route = createRouter(env, config);
  const attempts = numberSetting(config, "download-attempts", 5);
  return (request, signal, onProgress) => download(request, { route, attempts, signal, onProgress });
}
