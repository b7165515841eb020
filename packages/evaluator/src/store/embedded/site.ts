import type { Bytes } from "../../system/bytes.ts";
import type { ObjectName } from "./database.ts";
import type { Invocation } from "./invocation.ts";
import type { Command } from "./supervisor.ts";

/** The folders of one build. */
export interface Place {
  readonly buildFolder: string;
  /** `buildFolder` as the builder sees it. */
  readonly buildTop: Bytes;
  /** What the builder sees as the store directory. */
  readonly outputFolder: string;
  command(invocation: Invocation): Command;
}

/** Where builders run: in a sandbox, or on the host. */
export interface Site {
  readonly storeDir: Bytes;
  /** Whether builders write straight into the store, among valid objects. */
  readonly writesInPlace: boolean;
  prepare(scratch: string, inputs: readonly ObjectName[], withNetwork: boolean): Promise<Place>;
}
