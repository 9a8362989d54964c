import { type Graph, NONE } from '../../graph/graph.ts';
import type { Sliced } from '../../sliced.ts';
import type { Flow } from '../flow.ts';
import { fitsOneFlow } from '../waves.ts';
import type { Workspace } from '../workspace.ts';
import { layLanes } from './lanes.ts';
import { shareOut } from './shares.ts';
import { Stream } from './stream.ts';
import { withdrawAfter } from './withdraw.ts';

/** With fewer agents or exits, growing the flow agent by agent is quick enough. */
const LEAST_AGENTS = 20_000;
const LEAST_EXITS = 50;
/** It begins once every exit has been busy for this many steps, and for half of all so far. */
const STEADY_STEPS = 4;

/** It needs a grid: round a hub, each exit's surroundings would be the whole graph. */
export function rushPays({ grid, exits }: Graph, agents: number): boolean {
  return grid !== undefined && agents >= LEAST_AGENTS && exits.length >= LEAST_EXITS;
}

/**
 * Grows the flow of a great crowd in a few strides. No schedule beats one that keeps every exit busy.
 * So once they all are, this guesses routes that keep them so, and searches only for the turns that the
 * guess leaves unused. A bad guess costs time and nothing else. Gives the number of steps so gained.
 */
export function* rush(space: Workspace, flow: Flow): Sliced<number> {
  const { graph, timelines } = space;
  const { trips, curve } = flow;
  const exits = graph.exits.length;
  const isSteady = (): boolean => {
    const half = curve.length >> 1;
    return half >= STEADY_STEPS && flow.out - curve[half - 1] === exits * (curve.length - half);
  };
  yield* flow.grow(isSteady);
  const before = curve.length;
  const starts = trips.start.filter((_, trip) => trips.exit[trip] === NONE);
  const last = before + Math.floor(starts.length / exits);
  const shares = last > before ? yield* shareOut(space, starts, last) : undefined;
  const lanes = shares && (yield* layLanes(space, shares));
  if (lanes && fitsOneFlow(lanes)) {
    yield* new Stream(space, lanes, starts).walkThrough(last);
    for (let trip = 0; trip < trips.start.length; trip++) {
      timelines.retrace(trips, trip);
      if (trip % 2000 === 0) yield;
    }
    yield* withdrawAfter(timelines, trips, last);
    yield* flow.fillExits(last);
    if (curve.length < last) yield* withdrawAfter(timelines, trips, curve.length);
    flow.forget();
  }
  const gained = curve.length - before;
  yield* flow.grow();
  return gained;
}
