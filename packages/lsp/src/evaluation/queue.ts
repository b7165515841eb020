/** Lets one piece of work run at a time. Urgent ones go first, and otherwise they keep their order. */
export class Queue {
  private readonly urgent: (() => void)[] = [];
  private readonly others: (() => void)[] = [];
  private isBusy = false;

  async run<Result>(isUrgent: boolean, work: () => Promise<Result>): Promise<Result> {
    if (this.isBusy) await new Promise<void>((start) => (isUrgent ? this.urgent : this.others).push(start));
    this.isBusy = true;
    try {
      return await work();
    } finally {
      const next = this.urgent.shift() ?? this.others.shift();
      this.isBusy = next !== undefined;
      next?.();
    }
  }
}
