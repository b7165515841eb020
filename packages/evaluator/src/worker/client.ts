import { FirnError, messageOf, systemErrorCode } from "../system/errors.ts";
import { isWorkingFolderDeleted, WORKING_FOLDER_DELETED } from "../system/working-folder.ts";
import { ANSWER_COUNT, decodeFailure, INTERRUPTED_CALL, type Methods, proxyMethods, type Reply } from "./protocol.ts";
import { type ThreadOptions, takeThread } from "./threads.ts";

/** The worker is gone, with all that it held. Start a new one. */
export class WorkerLost extends FirnError {
  constructor(
    message: string,
    readonly outOfMemory: boolean,
  ) {
    super(message);
  }
}

export interface ClientOptions<Event> extends ThreadOptions {
  /** Passed to the service when it is created. */
  options?: unknown;
  /** Whether the process may end while no call is unanswered. */
  letsProcessExit?: boolean;
  onEvent?(event: Event): void;
  onQuestion?(question: unknown): Promise<unknown>;
}

export interface WorkerClient<Service> {
  /** Calls are answered in order. */
  readonly call: Methods<Service, "promise">;
  /** Interrupts the oldest unanswered call. */
  interrupt(): void;
  close(): Promise<void>;
}

/** Starts a bundle that calls `serve`, on a stack deep enough for evaluation. */
export function startWorker<Service, Event = never>(
  bundle: string,
  { options, letsProcessExit, onEvent, onQuestion, ...thread }: ClientOptions<Event> = {},
): WorkerClient<Service> {
  const { worker, shared, port, answerPort } = takeThread(bundle, thread);
  port.postMessage({ options });
  const waiting: { id: number; resolve(result: unknown): void; reject(error: FirnError): void }[] = [];
  let lastId = 0;
  let lost: WorkerLost | undefined;

  function lose(reason: WorkerLost): void {
    lost ??= reason;
    port.close();
    for (const { reject } of waiting.splice(0)) reject(lost);
  }

  function holdProcessWhileWaiting(): void {
    if (letsProcessExit) for (const handle of [worker, port]) handle[waiting.length > 0 ? "ref" : "unref"]();
  }

  async function answer(question: unknown): Promise<void> {
    answerPort.postMessage(await onQuestion?.(question));
    // An interrupt from before the question must not stop what the answer starts.
    Atomics.store(shared, INTERRUPTED_CALL, 0);
    Atomics.add(shared, ANSWER_COUNT, 1);
    Atomics.notify(shared, ANSWER_COUNT);
  }

  port.on("message", (reply: Reply) => {
    if ("event" in reply) onEvent?.(reply.event as Event);
    else if ("question" in reply) void answer(reply.question);
    else if ("failure" in reply) waiting.shift()?.reject(decodeFailure(reply.failure));
    else if ("result" in reply) waiting.shift()?.resolve(reply.result);
    holdProcessWhileWaiting();
  });
  worker.on("error", (error) => {
    const outOfMemory = systemErrorCode(error) === "ERR_WORKER_OUT_OF_MEMORY";
    const cause = isWorkingFolderDeleted() ? WORKING_FOLDER_DELETED : messageOf(error);
    lose(new WorkerLost(outOfMemory ? "out of memory" : cause, outOfMemory));
  });
  worker.on("exit", () => lose(new WorkerLost("the evaluator stopped", false)));

  return {
    call: proxyMethods(
      (method, args) =>
        new Promise((resolve, reject) => {
          if (lost) return reject(lost);
          port.postMessage({ id: ++lastId, method, args });
          waiting.push({ id: lastId, resolve, reject });
          holdProcessWhileWaiting();
        }),
    ),
    interrupt() {
      if (waiting.length === 0) return;
      Atomics.store(shared, INTERRUPTED_CALL, waiting[0].id);
      port.postMessage({ abort: waiting[0].id });
    },
    async close() {
      await worker.terminate();
    },
  };
}
