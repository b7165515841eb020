import { AHEAD, type Outcome, type Question, type Task } from "./protocol.ts";

/** These come for every open document at once, and nobody waits for them. */
const BACKGROUND: readonly Task["name"][] = ["checkNames", "inlayHints", ...AHEAD];
/** Editors ask these unbidden and show them only for the current text, but several never cancel them. */
const FLEETING: readonly Task["name"][] = ["hover", "inlayHints"];
/** After this long, a fleeting task about an outdated text ends as soon as the user waits for another. */
export const PATIENCE_MS = 100;

export interface QueueHost {
  /** Makes the running task give an undefined answer. The values that it has finished stay. */
  interrupt(): void;
  isOutdated(document: Question["document"]): boolean;
}

interface Job {
  readonly name: Task["name"];
  readonly document: Question["document"] | undefined;
  isOverdue: boolean;
  perform(): Promise<Outcome>;
  resolve(outcome: Outcome): void;
  reject(error: unknown): void;
}

const isUrgent = ({ name }: Job): boolean => !BACKGROUND.includes(name);

const areOtherVersions = ({ document: a }: Job, { document: b }: Job): boolean =>
  a?.uri === b?.uri && a?.text !== b?.text;

/**
 * Runs one task at a time, first what the user waits for. The versions of one document keep their order, since a
 * question about an older one would drop the values that a newer one has kept.
 */
export class Queue {
  private readonly jobs: Job[] = [];
  private running: Job | undefined;

  constructor(private readonly host: QueueHost) {}

  add(task: Task, perform: () => Promise<Outcome>): Promise<Outcome> {
    return new Promise((resolve, reject) => {
      const document = "document" in task ? task.document : undefined;
      this.jobs.push({ name: task.name, document, isOverdue: false, perform, resolve, reject });
      if (this.running) this.makeRoom(this.running);
      else void this.runAll();
    });
  }

  /** The first urgent job, or an older version that must go before it. */
  private needed(): Job | undefined {
    const urgent = this.jobs.find(isUrgent);
    return urgent && this.jobs.find((job) => job === urgent || areOtherVersions(job, urgent));
  }

  /** Such a job starts again later. */
  private givesWay(job: Job): boolean {
    return (this.needed() ?? job) !== job;
  }

  /** Such a job ends without an answer. */
  private holdsUpInVain(job: Job): boolean {
    const holdsUp = job.isOverdue && this.jobs.some((other) => other !== job && isUrgent(other));
    return holdsUp && job.document !== undefined && this.host.isOutdated(job.document);
  }

  private makeRoom(running: Job): void {
    if (this.givesWay(running) || this.holdsUpInVain(running)) this.host.interrupt();
  }

  private async runAll(): Promise<void> {
    while (this.jobs.length > 0) {
      const job = this.needed() ?? this.jobs[0];
      this.running = job;
      const timer = FLEETING.includes(job.name) ? setTimeout(() => this.setOverdue(job), PATIENCE_MS) : undefined;
      try {
        const outcome = await job.perform();
        if (this.givesWay(job) && "answer" in outcome && outcome.answer === undefined) continue;
        job.resolve(outcome);
      } catch (error) {
        job.reject(error);
      } finally {
        clearTimeout(timer);
      }
      this.jobs.splice(this.jobs.indexOf(job), 1);
    }
    this.running = undefined;
  }

  private setOverdue(job: Job): void {
    job.isOverdue = true;
    this.makeRoom(job);
  }
}
