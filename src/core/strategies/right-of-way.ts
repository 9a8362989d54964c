import type { Agent, Group } from '../engine/strategy.ts';
import { NONE } from '../graph/graph.ts';
import type { Waiting } from './climb.ts';

export const NOBODY: readonly number[] = [];

export interface Hop {
  readonly walker: Agent<Waiting>;
  /** The vertices of the idle agents to skip. */
  readonly over: readonly number[];
  readonly to: number;
  /** The step in which the plan has the walker land on `to`. */
  readonly due: number;
}

/**
 * Picks the hops of one step. They share no vertex, except that a walker may land where another
 * leaves. The earliest planned landing goes first, and takes along the walkers it is waiting on.
 * Walkers whose hops meet are linked by the bodies on them, so all who compete are in this group.
 */
export function grantHops<H extends Hop>(group: Group<Waiting>, wanted: H[]): H[] {
  if (wanted.length === 0 || (wanted.length === 1 && !group.memberAt(wanted[0].to))) return wanted;
  if (wanted.some((hop, i) => i > 0 && hop.due < wanted[i - 1].due)) {
    wanted.sort((a, b) => a.due - b.due);
  }
  return new Crossing(group, wanted).decide();
}

/** In `hopOn`, for a walker whose hop is granted. */
const LEAVING = -2;

// Room for one crossing, by vertex: the undecided hop of the walker there, and the hop that claims it.
// Both are all NONE between calls, so nothing passes from one group to another.
let hopOn = new Int32Array();
let claimOf = new Int32Array();

/** Hops go by their index in `wanted`. */
class Crossing<H extends Hop> {
  private readonly granted: H[] = [];
  private readonly line: number[] = [];

  constructor(
    private readonly group: Group<Waiting>,
    private readonly wanted: readonly H[],
  ) {}

  decide(): H[] {
    const { wanted, granted } = this;
    makeRoom(wanted);
    for (let i = 0; i < wanted.length; i++) hopOn[wanted[i].walker.at] = i;
    for (let i = 0; i < wanted.length; i++) if (hopOn[wanted[i].walker.at] >= 0) this.consider(i);
    for (let i = 0; i < wanted.length; i++) hopOn[wanted[i].walker.at] = NONE;
    for (let i = 0; i < granted.length; i++) claim(granted[i], NONE);
    return granted;
  }

  /** Follows the line of walkers that must move for `first` to land, and grants all or none. */
  private consider(first: number): void {
    const { wanted, line } = this;
    let length = 0;
    for (let index = first; ; ) {
      const hop = wanted[index];
      const rival = rivalOf(hop);
      if (rival !== NONE) {
        // A clash within the line rules out its back part only: the rest may still go without it.
        const inLine = hopOn[wanted[rival].walker.at] === LEAVING ? -1 : line.indexOf(rival);
        this.refuse(length, inLine >= 0 ? inLine + 1 : length);
        if (inLine < 0) close(hop, wanted[rival].walker);
        return;
      }
      claim(hop, index);
      line[length++] = index;
      index = hopOn[hop.to];
      if (index === first || index === LEAVING) break;
      if (index !== NONE) continue;
      if (!this.group.memberAt(hop.to)) break;
      this.refuse(length, length);
      return;
    }
    for (let i = 0; i < length; i++) {
      hopOn[wanted[line[i]].walker.at] = LEAVING;
      this.granted.push(wanted[line[i]]);
    }
  }

  /** Frees the claims of a line of this length, and closes its first `count` hops for this step. */
  private refuse(length: number, count: number): void {
    for (let i = 0; i < length; i++) {
      const hop = this.wanted[this.line[i]];
      claim(hop, NONE);
      if (i < count) close(hop, this.group.memberAt(hop.to) as Agent<Waiting>);
    }
  }
}

function makeRoom(hops: readonly Hop[]): void {
  let last = 0;
  for (let i = 0; i < hops.length; i++) {
    const { walker, over, to } = hops[i];
    last = Math.max(last, walker.at, to);
    for (let j = 0; j < over.length; j++) last = Math.max(last, over[j]);
  }
  if (last < hopOn.length) return;
  hopOn = new Int32Array(2 * last + 1).fill(NONE);
  claimOf = hopOn.slice();
}

function rivalOf({ over, to }: Hop): number {
  for (let i = 0; i < over.length; i++) if (claimOf[over[i]] !== NONE) return claimOf[over[i]];
  return claimOf[to];
}

function claim({ over, to }: Hop, index: number): void {
  for (let i = 0; i < over.length; i++) claimOf[over[i]] = index;
  claimOf[to] = index;
}

function close({ walker }: Hop, waitsFor: Agent<Waiting>): void {
  hopOn[walker.at] = NONE;
  walker.memory.waitsFor = waitsFor.id;
}
