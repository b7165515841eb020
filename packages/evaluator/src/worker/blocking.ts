import { type MessagePort, receiveMessageOnPort } from "node:worker_threads";
import { toBytes } from "../system/bytes.ts";
import { FirnError } from "../system/errors.ts";
import { isWorkingFolderDeleted, WORKING_FOLDER_DELETED } from "../system/working-folder.ts";
import {
  type Connection,
  connect,
  decodeFailure,
  INTERRUPTED_CALL,
  type Methods,
  proxyMethods,
  type Reply,
  type Request,
  SENT_COUNT,
} from "./protocol.ts";

const POLL_MS = 25;
const NO_CALL = 0;

/**
 * A thread that runs out of memory has no last word, and a blocked client gets no event. But its port
 * closes, and Node's `postMessage` gives true only while the other end is open.
 */
function posts(port: MessagePort, request: Request): boolean {
  return (port.postMessage(request) as unknown) === true;
}

export interface BlockingOptions<Event> {
  options?: unknown;
  onEvent?(event: Event): void;
  /** Polled while waiting. What it throws aborts the call, and is rethrown once the service has cleaned up. */
  checkInterrupt?(): void;
}

export interface BlockingClient<Service> {
  readonly call: Methods<Service, "value">;
  /** Starts the worker now, so that the first call need not wait for that. */
  start(): void;
  close(): void;
}

/**
 * Lets evaluation, which is synchronous, wait for an asynchronous service such as a download or a build.
 * The worker starts at the first call, and does not keep the process alive.
 */
export function blockingWorker<Service, Event = never>(
  bundle: string,
  { options, onEvent, checkInterrupt }: BlockingOptions<Event> = {},
): BlockingClient<Service> {
  let connection: Connection | undefined;
  let lastId = 0;
  /** Node does not document it. */
  let tellsOfEnd = false;

  function start(): Connection {
    if (!connection) {
      // A blocked thread would never hear of the worker's failure.
      if (isWorkingFolderDeleted()) throw new FirnError(WORKING_FOLDER_DELETED);
      const started = connect(bundle);
      tellsOfEnd = posts(started.port, { options });
      started.worker.unref();
      // This arrives only between calls, and the next one starts a new worker.
      started.worker.on("error", () => {
        if (connection === started) connection = undefined;
      });
      connection = started;
    }
    return connection;
  }

  function call(method: string, args: unknown[]): unknown {
    const { shared, port } = start();
    const id = ++lastId;
    let interruption: unknown;
    let hasEnded = false;
    port.postMessage({ id, method, args });
    for (;;) {
      const sent = Atomics.load(shared, SENT_COUNT);
      const reply: Reply | undefined = receiveMessageOnPort(port)?.message;
      const crash = reply ? "crash" in reply && reply.crash : hasEnded && "it may have run out of memory";
      if (crash !== false) {
        connection = undefined;
        throw interruption ?? new FirnError(toBytes(`the thread for builds or downloads stopped: ${crash}`));
      }
      if (reply && ("result" in reply || "failure" in reply)) {
        if (interruption) throw interruption;
        if ("failure" in reply) throw decodeFailure(reply.failure);
        return reply.result;
      }
      if (!reply && Atomics.wait(shared, SENT_COUNT, sent, POLL_MS) === "timed-out") {
        hasEnded = tellsOfEnd && !posts(port, { abort: NO_CALL });
      }
      try {
        if (reply && "event" in reply) onEvent?.(reply.event as Event);
        if (!interruption) checkInterrupt?.();
      } catch (error) {
        interruption ??= error;
        Atomics.store(shared, INTERRUPTED_CALL, id);
        port.postMessage({ abort: id });
      }
    }
  }

  return {
    call: proxyMethods(call),
    start,
    close() {
      void connection?.worker.terminate();
      connection = undefined;
    },
  };
}
