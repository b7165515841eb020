import { readNixConf } from "../store/nix-conf.ts";
import type { Bytes } from "../system/bytes.ts";
import type { Download, DownloadRequest, Transferred } from "../system/http.ts";
import type { Environment } from "../system/xdg.ts";
import { type Channel, serve } from "../worker/serve.ts";
import { type Command, type Outcome, runUntilAborted } from "./programs.ts";

/** The asynchronous part of fetching. It runs in a worker of its own, which evaluation waits for. */
export interface TransferService {
  download(request: DownloadRequest): Promise<Transferred>;
  unpack(archive: string, folder: string, shown: Bytes): Promise<number>;
  run(command: Command): Promise<Outcome>;
}

export interface BytesReceived {
  done: number;
  total?: number;
}

const PROGRESS_EVERY_MS = 100;

serve((env: Environment, channel: Channel<BytesReceived>): TransferService => {
  let download: Download | undefined;
  let lastProgress = 0;

  function onProgress(done: number, total: number | undefined): void {
    if (Date.now() - lastProgress < PROGRESS_EVERY_MS) return;
    lastProgress = Date.now();
    channel.emit({ done, total });
  }

  return {
    async download(request) {
      download ??= (await import("../system/http.ts")).createDownloader(env, readNixConf(env));
      return download(request, channel.signal(), onProgress);
    },
    unpack: async (archive, folder, shown) =>
      (await import("./archive.ts")).unpackArchive(archive, folder, shown, channel.checkInterrupt),
    run: (command) => runUntilAborted(command, channel.signal()),
  };
});
