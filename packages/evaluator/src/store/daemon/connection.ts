import { stripVTControlCharacters } from "node:util";
import { type Bytes, toBuffer, toBytes, toText } from "../../system/bytes.ts";
import { FirnError } from "../../system/errors.ts";
import { WireReader, wireList, wireNumber } from "../wire.ts";
import type { Activities, Field } from "./activities.ts";
import type { Transport } from "./transport.ts";

const CLIENT_MAGIC = 0x6e697863;
const DAEMON_MAGIC = 0x6478696f;
const MAJOR = 1;
const NEWEST_MINOR = 38;
/** Every request that Firn makes has had one form since this version. */
const OLDEST_MINOR = 30;

/** What the daemon may send before an answer. */
const LOG = {
  line: 0x6f6c6d67,
  last: 0x616c7473,
  error: 0x63787470,
  startActivity: 0x53545254,
  stopActivity: 0x53544f50,
  result: 0x52534c54,
};

/** Nix refused or failed a request. The connection is still in step. */
export class DaemonError extends FirnError {}

export interface Request<Answer> {
  /** Called when it is the request's turn to be sent. */
  body(): Iterable<Bytes | Buffer>;
  readAnswer(reader: WireReader): Promise<Answer>;
}

/** Nix's worker protocol: the greeting, and requests that are answered after a stream of log messages. */
export class Connection {
  /** Whether anything has come back for the latest requests. */
  hasHeard = false;
  private readonly reader: WireReader;

  constructor(readonly transport: Transport) {
    this.reader = new WireReader(transport.input);
  }

  async greet(activities: Activities): Promise<void> {
    const { reader } = this;
    const name = toBytes(this.transport.name);
    await this.send([wireNumber(CLIENT_MAGIC) + wireNumber((MAJOR << 8) | NEWEST_MINOR)]);
    if ((await reader.number()) !== DAEMON_MAGIC) {
      throw new FirnError(`protocol mismatch: ${name} does not answer as Nix does`);
    }
    const version = await reader.number();
    const minor = Math.min(version & 0xff, NEWEST_MINOR);
    if (version >> 8 !== MAJOR || minor < OLDEST_MINOR) {
      throw new FirnError(
        `${name} speaks protocol ${version >> 8}.${version & 0xff}, and Firn needs ${MAJOR}.${OLDEST_MINOR} or a later ${MAJOR}.x`,
      );
    }
    if (minor >= 38) {
      // Firn needs none of the optional features.
      await this.send([wireList([])]);
      await reader.strings();
    }
    // Two obsolete settings: CPU affinity and reserved space.
    await this.send([wireNumber(0) + wireNumber(0)]);
    // Nix's release, then whether it trusts this user. Firn asks for nothing that needs trust.
    if (minor >= 33) await reader.string();
    if (minor >= 35) await reader.number();
    await this.readLog(activities);
  }

  /** Sends without waiting for answers, so that thousands of requests cost one round trip. */
  async request<Answer>(requests: readonly Request<Answer>[], activities: Activities): Promise<Answer[]> {
    this.hasHeard = false;
    const sendAll = async (): Promise<void> => {
      for (const request of requests) await this.send(request.body());
    };
    const readAll = async (): Promise<Answer[]> => {
      const answers: Answer[] = [];
      for (const request of requests) {
        await this.readLog(activities);
        this.hasHeard = true;
        answers.push(await request.readAnswer(this.reader));
      }
      return answers;
    };
    return (await Promise.all([readAll(), sendAll()]))[0];
  }

  private async send(chunks: Iterable<Bytes | Buffer>): Promise<void> {
    const { output } = this.transport;
    for (const chunk of chunks) {
      if (output.destroyed) return;
      const buffer = typeof chunk === "string" ? toBuffer(chunk) : chunk;
      if (output.writableLength < output.writableHighWaterMark) output.write(buffer);
      else await new Promise((written) => output.write(buffer, written));
    }
  }

  private async readLog(activities: Activities): Promise<void> {
    const { reader } = this;
    const fields = (): Promise<Field[]> =>
      reader.list<Field>(async () => ((await reader.number()) === 0 ? reader.number() : reader.string()));
    for (let tag = await reader.number(); tag !== LOG.last; tag = await reader.number()) {
      this.hasHeard = true;
      if (tag === LOG.error) throw await this.readError();
      if (tag === LOG.line) {
        activities.message(await reader.string());
      } else if (tag === LOG.startActivity) {
        const [id, , type] = [await reader.bigNumber(), await reader.number(), await reader.number()];
        const [text, values] = [await reader.string(), await fields(), await reader.bigNumber()];
        activities.start(String(id), type, text, values);
      } else if (tag === LOG.stopActivity) {
        activities.stop(String(await reader.bigNumber()));
      } else if (tag === LOG.result) {
        activities.result(String(await reader.bigNumber()), await reader.number(), await fields());
      } else {
        throw new FirnError(`got unknown message type ${tag.toString(16)} from Nix daemon`);
      }
    }
  }

  private async readError(): Promise<DaemonError> {
    const { reader } = this;
    // A type, a level and a name come first, and an absent position follows the message and precedes each trace.
    const [, , , message] = [
      await reader.string(),
      await reader.number(),
      await reader.string(),
      await reader.string(),
    ];
    await reader.number();
    const traces = await reader.list(async () => {
      await reader.number();
      return `\n… ${toText(await reader.string())}`;
    });
    return new DaemonError(toBytes(stripVTControlCharacters(toText(message).trimEnd() + traces.join(""))));
  }
}
