import { receiveMessageOnPort, workerData } from "node:worker_threads";
import { allowTuning } from "../system/engine.ts";
import { Interrupted } from "../system/errors.ts";
import {
  ANSWER_COUNT,
  encodeFailure,
  INTERRUPTED_CALL,
  type Reply,
  type Request,
  SENT_COUNT,
  type Wiring,
} from "./protocol.ts";

/** What a service may do during a call. Calls run one at a time. */
export interface Channel<Event> {
  emit(event: Event): void;
  /** Blocks this thread until the client answers. */
  ask<Answer>(question: unknown): Answer;
  /** Throws `Interrupted` once the client has interrupted the running call. For code that never yields. */
  checkInterrupt(): void;
  /** Aborts when the client interrupts the running call. For code that awaits. */
  signal(): AbortSignal;
}

/** The body of a worker bundle: answers a client's calls with the methods of the service. */
export function serve<Options, Event>(create: (options: Options, channel: Channel<Event>) => object): void {
  const { tuning, shared, port, answerPort } = workerData as Wiring;
  allowTuning(tuning);
  let options: unknown;
  let running = -1;
  let controller = new AbortController();
  let service: Record<string, (...args: unknown[]) => unknown> | undefined;
  let queue = Promise.resolve();

  const send = (reply: Reply): void => {
    port.postMessage(reply);
    Atomics.add(shared, SENT_COUNT, 1);
    Atomics.notify(shared, SENT_COUNT);
  };
  const channel: Channel<Event> = {
    emit: (event) => send({ event }),
    ask(question) {
      const answered = Atomics.load(shared, ANSWER_COUNT);
      send({ question });
      Atomics.wait(shared, ANSWER_COUNT, answered);
      return receiveMessageOnPort(answerPort)?.message;
    },
    checkInterrupt() {
      if (Atomics.load(shared, INTERRUPTED_CALL) === running) throw new Interrupted();
    },
    signal: () => controller.signal,
  };

  async function answer(id: number, method: string, args: unknown[]): Promise<void> {
    running = id;
    controller = new AbortController();
    try {
      channel.checkInterrupt();
      service ??= create(options as Options, channel) as NonNullable<typeof service>;
      send({ result: await service[method](...args) });
    } catch (error) {
      send({ failure: encodeFailure(error) });
    }
  }

  port.on("message", (request: Request) => {
    if ("options" in request) options = request.options;
    else if ("id" in request) queue = queue.then(() => answer(request.id, request.method, request.args));
    else if (request.abort === running) controller.abort(new Interrupted());
  });
}
