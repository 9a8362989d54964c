import type { Agent, Group } from '../engine/strategy.ts';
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
  const crossing = new Crossing(group, wanted);
  for (const hop of wanted.sort((a, b) => a.due - b.due)) crossing.consider(hop);
  return crossing.granted;
}

class Crossing<H extends Hop> {
  readonly granted: H[] = [];
  private readonly group: Group<Waiting>;
  /** By the walker's vertex: the hops not yet decided. */
  private readonly open = new Map<number, H>();
  private readonly leaving = new Set<number>();
  private readonly claims = new Map<number, H>();

  constructor(group: Group<Waiting>, wanted: readonly H[]) {
    this.group = group;
    for (const hop of wanted) this.open.set(hop.walker.at, hop);
  }

  /** Follows the line of walkers that must move for `first` to land, and grants all or none. */
  consider(first: H): void {
    if (!this.open.has(first.walker.at)) return;
    const line: H[] = [];
    for (let hop = first; ; ) {
      const rival = this.rivalOf(hop);
      if (rival) {
        // A clash within the line rules out its back part only: the rest may still go without it.
        const inLine = line.indexOf(rival);
        this.refuse(line, inLine >= 0 ? inLine + 1 : line.length);
        if (inLine < 0) this.close(hop, rival.walker);
        return;
      }
      this.claim(hop);
      line.push(hop);
      const holder = this.group.memberAt(hop.to);
      if (!holder || holder === first.walker || this.leaving.has(hop.to)) break;
      const ahead = this.open.get(hop.to);
      if (!ahead) {
        this.refuse(line, line.length);
        return;
      }
      hop = ahead;
    }
    for (const hop of line) {
      this.open.delete(hop.walker.at);
      this.leaving.add(hop.walker.at);
      this.granted.push(hop);
    }
  }

  private rivalOf({ over, to }: Hop): H | undefined {
    for (const vertex of over) if (this.claims.has(vertex)) return this.claims.get(vertex);
    return this.claims.get(to);
  }

  private claim(hop: H): void {
    for (const vertex of hop.over) this.claims.set(vertex, hop);
    this.claims.set(hop.to, hop);
  }

  /** Frees the line's claims, and closes its first `count` hops for this step. */
  private refuse(line: readonly Hop[], count: number): void {
    line.forEach((hop, index) => {
      for (const vertex of hop.over) this.claims.delete(vertex);
      this.claims.delete(hop.to);
      if (index < count) this.close(hop, this.group.memberAt(hop.to) as Agent<Waiting>);
    });
  }

  private close({ walker }: Hop, waitsFor: Agent<Waiting>): void {
    this.open.delete(walker.at);
    walker.memory.waitsFor = waitsFor.id;
  }
}
