import { RuleError } from '../errors.ts';
import { type Graph, NONE, vertexLabel } from '../graph/graph.ts';
import type { Instance } from '../graph/instance.ts';
import { IntList } from '../int-list.ts';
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
  private readonly changed = new IntList();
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

  /** With vertices in `over` this is a skip: each body on the way moves one edge. */
  move(agent: number, to: number, over: readonly number[]): void {
    let from = this.positions[agent];
    if (!Number.isInteger(to) || to < 0 || to >= this.graph.size) {
      throw new RuleError(
        `Step ${this.step}: the agent on ${vertexLabel(this.graph, from)} is sent to ${String(to)}, which is no vertex.`,
      );
    }
    if (to === from && over.length === 0) return;
    for (let i = 0; i <= over.length; i++) {
      this.bodyMoves.push(from);
      from = i < over.length ? over[i] : to;
      this.bodyMoves.push(from);
    }
    if (over.length > 0) this.recorder?.addSkip(agent, over);
    this.touch(agent);
    this.destination[agent] = to;
  }

  show(agent: number, activity: Activity): void {
    if (this.activities[agent] === activity) return;
    this.activities[agent] = activity;
    this.touch(agent);
  }

  /** Ends the step, and gives the agents that changed in it. */
  commit(): Int32Array {
    const { positions, occupant, destination } = this;
    const changed = this.changed.view();
    this.referee.check(this.step, this.bodyMoves.view());
    this.moves += this.bodyMoves.length / 2;
    let moved = 0;
    for (let i = 0; i < changed.length; i++) occupant[positions[changed[i]]] = NONE;
    for (let i = 0; i < changed.length; i++) {
      const agent = changed[i];
      const to = destination[agent];
      if (to !== positions[agent]) moved++;
      positions[agent] = to;
      destination[agent] = NONE;
      if (this.graph.isExit[to]) this.out++;
      else occupant[to] = agent;
    }
    if (changed.length > 0) this.recorder?.addStep(this.step, changed, { moved, out: this.out });
    this.changed.length = 0;
    this.bodyMoves.length = 0;
    return changed;
  }

  takeChunks(): TraceChunk[] {
    return this.recorder?.take(this.step) ?? [];
  }

  private touch(agent: number): void {
    if (this.destination[agent] !== NONE) return;
    this.destination[agent] = this.positions[agent];
    this.changed.push(agent);
  }
}
