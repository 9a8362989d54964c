import type { Epoch } from '../../engine/timetable.ts';
import type { Graph } from '../../graph/graph.ts';
import { Epochs } from '../epochs.ts';
import type { PartitionName, Zoning } from './partition.ts';
import { zoningFor } from './zoning.ts';

const STAGES = ['gather', 'return', 'walk', 'backtrack'] as const;

/** The framework's timetable, and the zoning of each epoch. */
export class Attempts extends Epochs {
  /** Only the latest is kept: each is as large as the graph. */
  private zoning: Zoning | undefined;

  constructor(
    private readonly graph: Graph,
    private readonly partition?: PartitionName,
  ) {
    super();
  }

  zoningFor(B: number): Zoning {
    if (this.zoning?.B !== B) this.zoning = zoningFor(this.graph, B, this.partition);
    return this.zoning;
  }

  protected makeEpoch(number: number, start: number): Epoch {
    // A shift keeps B and all steps integers to the JavaScript engine, where `**` would not.
    const B = 1 << number;
    const phase = STAGES.map((kind) => ({ kind, steps: B }));
    return { number, B, colors: this.zoningFor(B).colors, start, prelude: [], phase };
  }
}
