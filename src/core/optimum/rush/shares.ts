import { UNREACHABLE } from '../../graph/distances.ts';
import type { Sliced } from '../../sliced.ts';
import { exitForest } from '../queues.ts';
import type { Workspace } from '../workspace.ts';
import { type Districts, districtsOf, heightsFor } from './districts.ts';

interface Member {
  readonly start: number;
  /** To the exit whose share it is in. */
  readonly distance: number;
}

/** What one district hands down to a lower one. */
interface Handover {
  readonly from: number;
  readonly count: number;
}

/**
 * Shares the agents out about evenly: for each of `graph.exits`, the starts of those who are to use it.
 * Each district keeps its share and hands the others downhill, to exits at most `reach` away from them.
 */
export function* shareOut(
  space: Workspace,
  starts: Int32Array,
  reach: number,
): Sliced<number[][] | undefined> {
  const { graph, ball } = space;
  const districts = districtsOf(graph);
  const { depth } = exitForest(graph);
  const members = Array.from(graph.exits, (): Member[] => []);
  for (const start of starts)
    members[districts.districtOf[start]].push({ start, distance: depth[start] });
  const mean = starts.length / members.length;
  const heights = yield* heightsFor(
    districts,
    members.map(({ length }) => length - mean),
  );
  if (!heights) return undefined;
  const due = members.map((): Handover[] => []);
  const downhill = [...members.keys()].sort((a, b) => heights[b] - heights[a]);
  for (const [turn, district] of downhill.entries()) {
    ball.begin(graph.exits[district]);
    for (const { from, count } of due[district]) {
      members[district] = members[district].concat(draw(space, members[from], count, reach));
    }
    const share = Math.round((turn + 1) * mean) - Math.round(turn * mean);
    const surplus = members[district].length - share;
    for (const [lower, count] of divide(surplus, districts, heights, district)) {
      due[lower].push({ from: district, count });
    }
    yield;
  }
  return members.map((list) => list.map(({ start }) => start));
}

/** How many of a district's surplus go to each lower neighbor, in whole numbers that add up. */
function* divide(
  surplus: number,
  { borders }: Districts,
  heights: readonly number[],
  district: number,
): Generator<[lower: number, count: number]> {
  const flows = Array.from(borders[district], ([other, edges]) => ({
    other,
    flow: edges * (heights[district] - heights[other]),
  })).filter(({ flow }) => flow > 0);
  const total = flows.reduce((sum, { flow }) => sum + flow, 0);
  let [flowed, given] = [0, 0];
  for (const { other, flow } of flows) {
    flowed += flow;
    const count = Math.round((surplus * flowed) / total) - given;
    if (count <= 0) continue;
    given += count;
    yield [other, count];
  }
}

/** Takes from the list those who suit the ball's exit best: they are near it, and far from their own. */
function draw({ ball }: Workspace, list: Member[], count: number, reach: number): Member[] {
  for (const { start } of list) ball.growTo(start, reach);
  const cost = ({ start, distance }: Member): number => 2 * ball.distance[start] - distance;
  const drawn = list
    .sort((a, b) => cost(a) - cost(b))
    .slice(0, count)
    .map(({ start }) => ({ start, distance: ball.distance[start] }))
    .filter(({ distance }) => distance !== UNREACHABLE);
  list.splice(0, drawn.length);
  return drawn;
}
