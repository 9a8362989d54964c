import { Heap } from '../heap.ts';
import { IntList } from '../int-list.ts';

export const NEVER = 2 ** 31 - 1;

/** When each agent is next awake. It lets the engine jump the clock over empty steps. */
export class Alarms {
  readonly wakeAt: Int32Array;
  /** A changed alarm leaves a stale entry behind; `wakeAt` has the last word. */
  private readonly due = new Map<number, IntList>();
  /** The keys of `due`. */
  private readonly steps = new Heap();
  /** The entry of `due` that was last added to. Most alarms in a row are for one step. */
  private latestStep = NEVER;
  private latest = new IntList();
  private rung = new IntList();
  /** The entry that rang before, to be used again. It may be large, so only for the very next step. */
  private spare = new IntList();
  private nextStep = NEVER;

  constructor(agents: number) {
    this.wakeAt = new Int32Array(agents);
    for (let agent = 0; agent < agents; agent++) this.set(agent, 1);
  }

  set(agent: number, step: number): void {
    if (this.wakeAt[agent] === step) return;
    this.wakeAt[agent] = step;
    if (step !== NEVER) this.dueIn(step).push(agent);
  }

  /** The first step that has an alarm and has not rung yet. */
  next(): number {
    return this.steps.size > 0 ? this.steps.lowestRank : NEVER;
  }

  /** Takes the agents that wake in the next step, ascending. Valid until the next call. */
  ring(): IntList {
    const { wakeAt } = this;
    const step = this.steps.pop();
    this.spare = this.rung;
    this.nextStep = step + 1;
    this.rung = this.due.get(step) as IntList;
    this.due.delete(step);
    const { items, length } = this.rung;
    let count = 0;
    let isAscending = true;
    for (let i = 0; i < length; i++) {
      const agent = items[i];
      if (wakeAt[agent] !== step) continue;
      isAscending &&= count === 0 || items[count - 1] < agent;
      items[count++] = agent;
    }
    this.rung.length = count;
    // Only a list that is out of order can hold an agent twice.
    if (!isAscending) this.sortRung(step);
    return this.rung;
  }

  /** Those who rang in `step` and were given no alarm are awake in the next step too. */
  keepAwake(step: number): void {
    const { wakeAt } = this;
    const { items, length } = this.rung;
    let count = 0;
    for (let i = 0; i < length; i++) {
      const agent = items[i];
      if (wakeAt[agent] !== step) continue;
      wakeAt[agent] = step + 1;
      items[count++] = agent;
    }
    if (count === 0) return;
    this.rung.length = count;
    const next = this.due.get(step + 1);
    if (next) for (let i = 0; i < count; i++) next.push(items[i]);
    else {
      // The list itself becomes the next step's entry.
      this.schedule(step + 1, this.rung);
      this.rung = this.spare;
    }
  }

  /** The first step by which more than `count` of the pending alarms ring. */
  stepPassing(count: number): number {
    let rung = 0;
    for (const step of new Int32Array([...this.due.keys()]).sort()) {
      rung += (this.due.get(step) as IntList).length;
      if (rung > count) return step;
    }
    return NEVER;
  }

  /** With many awake, a look at every alarm is quicker than sorting. */
  private sortRung(step: number): void {
    const { wakeAt, rung } = this;
    const { items, length } = rung;
    let count = 0;
    if (16 * length > wakeAt.length) {
      for (let agent = 0; agent < wakeAt.length; agent++) {
        if (wakeAt[agent] === step) items[count++] = agent;
      }
    } else {
      rung.view().sort();
      for (let i = 0; i < length; i++) {
        if (i === 0 || items[i] !== items[count - 1]) items[count++] = items[i];
      }
    }
    rung.length = count;
  }

  private dueIn(step: number): IntList {
    if (step !== this.latestStep) {
      this.latestStep = step;
      this.latest = this.due.get(step) ?? this.open(step);
    }
    return this.latest;
  }

  private open(step: number): IntList {
    const agents = step === this.nextStep ? this.spare : new IntList();
    agents.length = 0;
    return this.schedule(step, agents);
  }

  private schedule(step: number, agents: IntList): IntList {
    this.due.set(step, agents);
    this.steps.push(step, step);
    return agents;
  }
}
