import type { MessagePort, ResourceLimits, Worker } from "node:worker_threads";
import { assetPath } from "../system/assets.ts";
import type { Bytes } from "../system/bytes.ts";
import type { Tuning } from "../system/engine.ts";
import { FirnError, Interrupted, messageOf } from "../system/errors.ts";
import { nodeWorkerThreads } from "../system/late-modules.ts";

/** The words of the memory that a client and its worker share. */
export const SENT_COUNT = 0;
export const INTERRUPTED_CALL = 1;
export const ANSWER_COUNT = 2;

/** The options come first. They are a message, so that a worker can start before they are known. */
export type Request = { options: unknown } | { id: number; method: string; args: unknown[] } | { abort: number };

export interface Failure {
  message: Bytes;
  interrupted: boolean;
}

/** A crash is a thread's last word, from `system/launch.ts`. */
export type Reply =
  { result: unknown } | { failure: Failure } | { event: unknown } | { question: unknown } | { crash: string };

export interface Wiring {
  bundle: string;
  tuning: Tuning | undefined;
  shared: Int32Array;
  port: MessagePort;
  answerPort: MessagePort;
}

export interface Connection {
  worker: Worker;
  shared: Int32Array;
  port: MessagePort;
  answerPort: MessagePort;
}

/** A service's methods, each returning what `Wrap` makes of its result. */
export type Methods<Service, Wrap extends "promise" | "value"> = {
  [Name in keyof Service]: Service[Name] extends (...args: infer Args) => infer Result
    ? (...args: Args) => Wrap extends "promise" ? Promise<Awaited<Result>> : Awaited<Result>
    : never;
};

export function connect(bundle: string, resourceLimits?: ResourceLimits, tuning?: Tuning): Connection {
  const { MessageChannel, Worker } = nodeWorkerThreads();
  const [calls, answers] = [new MessageChannel(), new MessageChannel()];
  const shared = new Int32Array(new SharedArrayBuffer(12));
  const workerData: Wiring = { bundle, tuning, shared, port: calls.port2, answerPort: answers.port2 };
  const transferList = [calls.port2, answers.port2];
  const worker = new Worker(assetPath("launch.cjs"), { workerData, transferList, resourceLimits, execArgv: [] });
  return { worker, shared, port: calls.port1, answerPort: answers.port1 };
}

export function proxyMethods<Proxied>(call: (method: string, args: unknown[]) => unknown): Proxied {
  const get = (_: object, method: string): unknown =>
    method === "then" ? undefined : (...args: unknown[]) => call(method, args);
  return new Proxy({}, { get }) as Proxied;
}

export function encodeFailure(error: unknown): Failure {
  return { message: messageOf(error), interrupted: error instanceof Interrupted };
}

export function decodeFailure({ message, interrupted }: Failure): FirnError {
  return interrupted ? new Interrupted(message) : new FirnError(message);
}
