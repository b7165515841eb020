import { AHEAD, type Outcome, type Task } from "./protocol.ts";

/** These come for every open document at once, and nobody waits for them. */
const BACKGROUND: readonly Task["name"][] = ["checkNames", "inlayHints", ...AHEAD];

interface Job {
  readonly uri: string | undefined;
  readonly isUrgent: boolean;
  perform(): Promise<Outcome>;
  resolve(outcome: Outcome): void;
  reject(error: unknown): void;
}

/**
 * Runs one task at a time, first those of the document that the user waits for. The tasks of one document keep their
 * order, since a question about an older version would drop the values that a newer one has kept.
 */
export class Queue {
  private readonly jobs: Job[] = [];
  private running: Job | undefined;

  /** An interrupted task must give an undefined answer. It starts again later, with the values that it has finished. */
  constructor(private readonly interrupt: () => void) {}

  add(task: Task, perform: () => Promise<Outcome>): Promise<Outcome> {
    return new Promise((resolve, reject) => {
      const uri = "document" in task ? task.document.uri : undefined;
      this.jobs.push({ uri, isUrgent: !BACKGROUND.includes(task.name), perform, resolve, reject });
      if (!this.running) void this.runAll();
      else if (this.first() !== this.running) this.interrupt();
    });
  }

  private first(): Job | undefined {
    const urgent = this.jobs.find(({ isUrgent }) => isUrgent);
    return this.jobs.find(({ uri }) => !urgent || uri === urgent.uri);
  }

  private async runAll(): Promise<void> {
    for (let job = this.first(); job; job = this.first()) {
      this.running = job;
      try {
        const outcome = await job.perform();
        if (this.first() !== job && "answer" in outcome && outcome.answer === undefined) continue;
        job.resolve(outcome);
      } catch (error) {
        job.reject(error);
      }
      this.jobs.splice(this.jobs.indexOf(job), 1);
    }
    this.running = undefined;
  }
}
