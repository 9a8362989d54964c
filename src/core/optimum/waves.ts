import type { Graph } from '../graph/graph.ts';
import type { Sliced } from '../sliced.ts';
import { type Bottleneck, cutAtExit, findBottleneck, longWayOut } from './bottleneck.ts';
import { Flow } from './flow.ts';
import { type Progress, reporting } from './progress.ts';
import { exitForest, type Queues, queueUp } from './queues.ts';
import type { Trips } from './trips.ts';
import type { Workspace } from './workspace.ts';

/** A flow with more moves than this needs most of the memory that it may have. */
const MOVES_THAT_FIT = 7_000_000;
/** A flow with fewer takes too little time for a split to matter. */
const MOVES_WORTH_A_SPLIT = 1_000_000;

/**
 * Splits the agents wherever all queues are empty: each wave is out before anybody of the next can
 * be at an exit. An agent's step plus its distance to an exit never falls, so agents of different
 * waves never meet, and each wave can be solved alone. Most need no more than their queues.
 */
export function wavesOf(graph: Graph, { starts, arrivals }: Queues): Queues[] {
  const { depth } = exitForest(graph);
  const waves: number[][] = [];
  let busyThrough = 0;
  for (const i of [...starts.keys()].sort((a, b) => depth[starts[a]] - depth[starts[b]])) {
    if (depth[starts[i]] > busyThrough) waves.push([]);
    waves[waves.length - 1].push(starts[i]);
    busyThrough = Math.max(busyThrough, arrivals[i]);
  }
  return waves.map((wave) => queueUp(graph, wave, Infinity));
}

export function fitsOneFlow({ moves }: { moves: number }): boolean {
  return moves <= MOVES_THAT_FIT;
}

/** The waves, if one flow is too large, or if they spare most of its work. */
export function wavesThatPay(graph: Graph, queues: Queues): Queues[] | undefined {
  if (queues.moves < MOVES_WORTH_A_SPLIT) return undefined;
  const waves = wavesOf(graph, queues);
  const inFlows = waves.filter((wave) => !wave.isOptimal || wave === waves.at(-1));
  const moves = inFlows.reduce((sum, wave) => sum + wave.moves, 0);
  return !fitsOneFlow(queues) || 4 * moves < queues.moves ? waves : undefined;
}

/** The curve, and a way to find the bottleneck, with never more than one wave's flow in memory. */
export function* searchWaves(
  space: Workspace,
  waves: readonly Queues[],
): Generator<Progress, { curve: number[]; prove(): Sliced<Bottleneck> }> {
  const curve: number[] = [];
  const addToCurve = (arrivals: ArrayLike<number>): void => {
    let out = curve.at(-1) ?? 0;
    for (const step of Int32Array.from(arrivals).sort()) {
      while (curve.length < step) curve.push(out);
      curve[step - 1] = ++out;
    }
  };
  const last = waves[waves.length - 1];
  let trips: Trips | undefined;
  for (const wave of waves) {
    // The last wave alone holds up the end, so the proof needs its flow, if that fits.
    const needsFlow = !wave.isOptimal || (wave === last && fitsOneFlow(wave));
    trips = needsFlow ? (yield* solved(space, wave, curve)).trips : undefined;
    addToCurve(trips?.arrival ?? wave.arrivals);
  }
  function* prove(): Sliced<Bottleneck> {
    if (trips) return yield* findBottleneck(space, trips, curve.length);
    return longWayOut(space.graph, last.starts, last.steps - 1) ?? cutAtExit(space.graph, last);
  }
  return { curve, prove };
}

function* solved(
  space: Workspace,
  wave: Queues,
  before: readonly number[],
): Generator<Progress, Flow> {
  const flow = new Flow(space, wave, Infinity);
  yield* reporting(flow.grow(), () => ({
    step: Math.max(before.length, flow.curve.length),
    out: (before.at(-1) ?? 0) + flow.out,
  }));
  return flow;
}
