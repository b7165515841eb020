import { systemErrorCode } from "@firn/evaluator/internal/system/errors";
import { type History, withoutRepeats } from "../editor/history.ts";
import { appendHistory, readHistory } from "../editor/history-file.ts";

/** The history in memory and on disk. It is read when first needed, and works on without a usable file. */
export class StoredHistory {
  private loaded: History | undefined = undefined;
  private warned = false;

  constructor(
    private readonly file: string,
    private readonly warn: (message: string) => void,
  ) {}

  get inputs(): History {
    this.loaded ??= withoutRepeats(this.attempt(() => readHistory(this.file)) ?? []);
    return this.loaded;
  }

  add(input: string): void {
    if (input.trim() === "" || input === this.inputs.at(-1)) return;
    this.loaded = [...this.inputs.filter((earlier) => earlier !== input), input];
    this.attempt(() => appendHistory(this.file, input));
  }

  private attempt<Result>(access: () => Result): Result | undefined {
    try {
      return access();
    } catch (error) {
      if (!this.warned) this.warn(`cannot keep the history in '${this.file}' (${systemErrorCode(error)})`);
      this.warned = true;
      return undefined;
    }
  }
}
