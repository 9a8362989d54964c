import { RuleError } from '../errors.ts';
import { type Graph, NONE, vertexLabel } from '../graph/graph.ts';
import type { Instance } from '../graph/instance.ts';
import { IntList, type Ints } from '../int-list.ts';
import { LIMITS } from '../limits.ts';
import type { Activity } from './activity.ts';
import { Recorder } from './recorder.ts';
import { Referee } from './referee.ts';
import type { TraceChunk } from './trace.ts';

export interface RunOptions {
  /** Whether to keep a trace. True by default. */
  readonly record?: boolean;
  /** The size of trace at which the run stops with a LimitError. */
  readonly maxBytes?: number;
}

/** The true state of a run. Orders pile up during a step and take effect together, if legal. */
export class World {
  readonly graph: Graph;
  /** The number of agents. */
  readonly size: number;
  /** For each agent. One that has left stays on its exit here. */
  readonly positions: Int32Array;
  /** For each vertex. */
  readonly occupant: Int32Array;
  step = 0;
  out = 0;
  /** Edges walked by bodies. */
  moves = 0;

  private readonly activities: Uint8Array;
  private readonly destination: Int32Array;
  private readonly remaining = new IntList();
  private changed = new IntList();
  private changedBefore = new IntList();
  private readonly bodyMoves = new IntList();
  private readonly referee: Referee;
  private readonly recorder: Recorder | undefined;

  constructor({ graph, homebases }: Instance, { record = true, maxBytes }: RunOptions) {
    this.graph = graph;
    this.size = homebases.length;
    this.positions = homebases.slice();
    this.occupant = new Int32Array(graph.size).fill(NONE);
    homebases.forEach((vertex, agent) => {
      this.occupant[vertex] = agent;
      this.remaining.push(agent);
    });
    this.activities = new Uint8Array(this.size);
    this.destination = new Int32Array(this.size).fill(NONE);
    this.referee = new Referee(graph, homebases);
    const state = { vertices: this.positions, activities: this.activities };
    this.recorder = record ? new Recorder(state, maxBytes ?? LIMITS.workBytes) : undefined;
  }

  isInside(agent: number): boolean {
    return !this.graph.isExit[this.positions[agent]];
  }

  /** The agents who have not left, ascending. Valid until the next step. */
  inside(): Ints {
    const { remaining } = this;
    if (remaining.length === this.size - this.out) return remaining;
    const { items, length } = remaining;
    let count = 0;
    for (let i = 0; i < length; i++) if (this.isInside(items[i])) items[count++] = items[i];
    remaining.length = count;
    return remaining;
  }

  move(agent: number, to: number): void {
    const from = this.positions[agent];
    if (to === from) return;
    this.addBodyMove(agent, from, to);
    this.send(agent, to);
  }

  /** Each body on the way moves one edge. */
  skip(agent: number, over: readonly number[], to: number): void {
    let from = this.positions[agent];
    for (const next of over) {
      this.addBodyMove(agent, from, next);
      from = next;
    }
    this.addBodyMove(agent, from, to);
    this.recorder?.addSkip(agent, over);
    this.send(agent, to);
  }

  show(agent: number, activity: Activity): void {
    if (this.activities[agent] === activity) return;
    this.activities[agent] = activity;
    if (this.destination[agent] === NONE) this.send(agent, this.positions[agent]);
  }

  /** Ends the step, and gives the agents that changed in it. Valid until the next call. */
  commit(): IntList {
    const { positions, occupant, destination, changed, bodyMoves } = this;
    const { isExit } = this.graph;
    const { items, length } = changed;
    this.referee.check(this.step, bodyMoves);
    this.moves += bodyMoves.length >> 1;
    let moved = 0;
    for (let i = 0; i < length; i++) {
      const agent = items[i];
      const from = positions[agent];
      const to = destination[agent];
      destination[agent] = NONE;
      if (to === from) continue;
      moved++;
      positions[agent] = to;
      if (occupant[from] === agent) occupant[from] = NONE;
      if (isExit[to]) this.out++;
      else occupant[to] = agent;
    }
    if (length > 0) this.recorder?.addStep(this.step, changed.view(), { moved, out: this.out });
    this.changed = this.changedBefore;
    this.changedBefore = changed;
    this.changed.length = bodyMoves.length = 0;
    return changed;
  }

  takeChunks(): TraceChunk[] {
    return this.recorder?.take(this.step) ?? [];
  }

  private rejectTarget(agent: number, to: number): never {
    throw new RuleError(
      `Step ${this.step}: the agent on ${vertexLabel(this.graph, this.positions[agent])} is sent to ${String(to)}, which is no vertex.`,
    );
  }

  private addBodyMove(agent: number, from: number, to: number): void {
    if (!(Number.isInteger(to) && to >= 0 && to < this.occupant.length))
      this.rejectTarget(agent, to);
    this.bodyMoves.pushPair(from, to);
  }

  private send(agent: number, to: number): void {
    if (this.destination[agent] === NONE) this.changed.push(agent);
    this.destination[agent] = to;
  }
}
