import { exitForest } from './queues.ts';
import { FREE, NEXT, STAY, TO, TRIP } from './timelines.ts';
import type { Trips } from './trips.ts';
import type { Workspace } from './workspace.ts';

const ROUNDS = 3;

/**
 * Augmenting paths splice routes, which leaves detours. This takes them out, one agent at a time,
 * and keeps the step and the exit of every arrival.
 */
export function straighten(space: Workspace, trips: Trips): void {
  let suspects = Array.from(trips.start.keys()).filter((trip) => trips.isSpliced[trip]);
  for (let round = 0; round < ROUNDS && suspects.length > 0; round++) {
    const byExit = new Map<number, number[]>();
    for (const trip of new Set(suspects.flatMap((suspect) => undoSwaps(space, trips, suspect)))) {
      if (!byExit.get(trips.exit[trip])?.push(trip)) byExit.set(trips.exit[trip], [trip]);
    }
    suspects = [...byExit].flatMap(([exit, group]) => {
      space.ball.begin(exit);
      return group.filter((trip) => shorten(space, trips, trip));
    });
  }
}

/** Two who would swap stay where they are, and swap routes. Gives all whose routes are involved. */
function undoSwaps(space: Workspace, trips: Trips, trip: number): number[] {
  const { timelines } = space;
  const stays = timelines.staysFrom(trips.start[trip]);
  const { spells } = timelines;
  for (let i = 0; i + STAY < stays.length; i += STAY) {
    const vertex = stays[i];
    const step = stays[i + 2];
    const next = stays[i + 3];
    const facing = timelines.at(next, step);
    if (spells[facing + NEXT] !== vertex || spells[facing + TO] !== step) continue;
    const other = spells[facing + TRIP];
    timelines.set(vertex, step, step, vertex);
    timelines.set(next, step, step, next);
    timelines.retrace(trips, trip);
    timelines.retrace(trips, other);
    return [other, ...undoSwaps(space, trips, trip)];
  }
  return [trip];
}

/** For a trip to the ball's exit. Tells whether it had a detour. */
function shorten(space: Workspace, trips: Trips, trip: number): boolean {
  const { timelines, ball } = space;
  const start = trips.start[trip];
  const old = timelines.staysFrom(start);
  const moves = old.length / STAY - 1;
  if (moves === exitForest(space.graph).depth[start] || moves === ball.growTo(start)) return false;
  for (let i = 0; i < old.length; i += STAY) timelines.set(old[i], old[i + 1], old[i + 2], FREE);
  timelines.setAll(
    space.shortcut.find(start, trips.exit[trip], trips.arrival[trip], moves - 1) ?? old,
  );
  timelines.retrace(trips, trip);
  return true;
}
