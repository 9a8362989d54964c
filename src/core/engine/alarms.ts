export const NEVER = 2 ** 31 - 1;

/** When each agent is next awake. It lets the engine jump the clock over empty steps. */
export class Alarms {
  readonly wakeAt: Int32Array;
  /** A changed alarm leaves a stale entry behind; `wakeAt` has the last word. */
  private readonly due = new Map<number, number[]>();

  constructor(agents: number) {
    this.wakeAt = new Int32Array(agents);
    for (let agent = 0; agent < agents; agent++) this.set(agent, 1);
  }

  set(agent: number, step: number): void {
    if (this.wakeAt[agent] === step) return;
    this.wakeAt[agent] = step;
    if (step === NEVER) return;
    const list = this.due.get(step);
    if (list) list.push(agent);
    else this.due.set(step, [agent]);
  }

  /** The first step after `step` for which an alarm was set. */
  nextAfter(step: number): number {
    if (this.due.has(step + 1)) return step + 1;
    let next = NEVER;
    for (const time of this.due.keys()) next = Math.min(next, time);
    return next;
  }

  /** Takes the agents that wake in `step`, ascending. */
  ring(step: number): Int32Array {
    const listed = Int32Array.from(this.due.get(step) ?? []).sort();
    this.due.delete(step);
    let count = 0;
    for (let i = 0; i < listed.length; i++) {
      const agent = listed[i];
      const repeat = count > 0 && listed[count - 1] === agent;
      if (this.wakeAt[agent] === step && !repeat) listed[count++] = agent;
    }
    return listed.subarray(0, count);
  }

  /** The first step by which more than `count` of the pending alarms ring. */
  stepPassing(count: number): number {
    let rung = 0;
    for (const [step, agents] of [...this.due].sort(([a], [b]) => a - b)) {
      rung += agents.length;
      if (rung > count) return step;
    }
    return NEVER;
  }
}
