import type { Instance } from '../graph/instance.ts';
import type { AgentReport, Guarantee } from './strategy.ts';
import type { Epoch } from './timetable.ts';
import type { TraceChunk } from './trace.ts';
import { type RunOptions, World } from './world.ts';

/** A run in progress. It has no clock of its own: the caller advances it. */
export abstract class Run {
  protected readonly world: World;
  /** For each homebase, the number of its agent. */
  protected readonly agentWithId: Int32Array;

  constructor(instance: Instance, options: RunOptions) {
    this.world = new World(instance, options);
    this.agentWithId = this.world.occupant.slice();
  }

  /** The last step made. Once `done`, the evacuation time. */
  get step(): number {
    return this.world.step;
  }

  get out(): number {
    return this.world.out;
  }

  get moves(): number {
    return this.world.moves;
  }

  get done(): boolean {
    return this.world.out === this.world.size;
  }

  /** Makes the next step in which anyone is awake, or stops the clock at `until` if that is sooner. */
  abstract advance(until?: number): void;

  /** The account that an agent still inside gives of the last step. */
  abstract describe(homebase: number): AgentReport | undefined;

  /** What was recorded since the last call. */
  takeChunks(): TraceChunk[] {
    return this.world.takeChunks();
  }

  /** The timetable so far, if the strategy has one. */
  epochs(): readonly Epoch[] {
    return [];
  }

  guarantee(_opt: number): Guarantee | undefined {
    return undefined;
  }
}
