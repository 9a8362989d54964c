import { NONE } from '../../graph/graph.ts';
import type { Sliced } from '../../sliced.ts';
import { FOREVER, FREE, FROM, NEXT, type Timelines, TO, TRIP, UNROUTED } from '../timelines.ts';
import type { Trips } from '../trips.ts';

/** Trips between two pauses. */
const SLICE = 500;

/**
 * Takes back the routes of those who are not out by the `last` step, and keeps every earlier arrival.
 * An agent with no route must hold its start for ever. So if another crosses that start, this one
 * takes over the rest of its route, and the other is taken back instead.
 */
export function* withdrawAfter(timelines: Timelines, trips: Trips, last: number): Sliced<void> {
  const late = [...trips.start.keys()].filter(
    (trip) => trips.exit[trip] === NONE || trips.arrival[trip] > last,
  );
  for (const [i, trip] of late.entries()) {
    erase(timelines, trips.start[trip], FOREVER + 1);
    if (i % SLICE === 0) yield;
  }
  for (const [i, first] of late.entries()) {
    for (let trip = first; trip !== NONE; ) trip = putBack(timelines, trips, trip);
    if (i % SLICE === 0) yield;
  }
}

/** Frees the route from `start` in the steps before `end`, in which a spell must begin or the route be over. */
function erase(timelines: Timelines, start: number, end: number): void {
  for (let vertex = start, step = 0; vertex >= 0 && step < end; ) {
    const spell = timelines.at(vertex, step);
    const to = timelines.spells[spell + TO];
    const next = timelines.spells[spell + NEXT];
    timelines.set(vertex, step, to, FREE);
    vertex = next;
    step = to + 1;
  }
}

/** Puts an agent whose route is erased on its start. Gives the one who has lost a route to it, or NONE. */
function putBack(timelines: Timelines, trips: Trips, trip: number): number {
  const start = trips.start[trip];
  const free = timelines.at(start, 0);
  const through = timelines.spells[free + TO];
  let other = NONE;
  if (through < FOREVER) {
    const visit = timelines.at(start, through + 1);
    other = timelines.spells[visit + TRIP];
    erase(timelines, trips.start[other], timelines.spells[visit + FROM]);
  }
  timelines.set(start, 0, through, other === NONE ? UNROUTED : start);
  trips.exit[trip] = NONE;
  timelines.retrace(trips, trip);
  return other;
}
