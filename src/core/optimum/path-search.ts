import { NONE } from '../graph/graph.ts';
import { type Hops, listAt } from '../graph/hops.ts';
import { Heap } from '../heap.ts';
import { IntList } from '../int-list.ts';
import { type LevelCopies, RANKS_A_LEVEL } from './level-copies.ts';
import { checkMemory } from './memory.ts';
import {
  FOREVER,
  FREE,
  FROM,
  NEXT,
  OUT,
  SEEN,
  type Spell,
  type Stays,
  type Timelines,
  TO,
  TRIP,
  UNROUTED,
  UNTOUCHED,
} from './timelines.ts';
import { type Trips, unroutedTrips } from './trips.ts';

/**
 * A state of the search: if somebody came to VERTEX in any one of the steps FIRST to LAST, one more
 * agent would get out. In a free SPELL the newcomer waits and then fills the PARENT vacancy. In a
 * held one it takes over the route, and the agent relieved fills the parent.
 * Like a spell, a vacancy is the index of its integers.
 */
type Vacancy = number;
const VERTEX = 0;
const SPELL = 1;
const FIRST = 2;
const LAST = 3;
const PARENT = 4;
/** Whoever is on SOURCE goes to the parent's vertex in step JOINS. */
const SOURCE = 5;
const JOINS = 6;
/** The steps up to this one have yet to be expanded. */
const PENDING = 7;
const STRIDE = 8;

/**
 * Can one more agent leave by this exit in this step? The search asks backwards who could fill that
 * vacancy. If it is somebody with a route, the rest of that route is the next vacancy, and so on until
 * an agent with no route fills one. This chain is an augmenting path of the flow:
 *
 *               before          after
 *     step 0    a b X c . X     a b X c . X     c could fill the ?, by way of the free cell.
 *     step 1    a . b c . X     . a b . c X     That leaves c's turn at the first X vacant,
 *     step 2    a . c . . ?     . . a . . c     and a, who had no route, can take it.
 *
 * What a failed search has seen can never lead to such an agent, so its marks stay and later searches
 * stop there. docs/optimum.md works this example through.
 */
export class PathSearch {
  /** The number of vacancies expanded. */
  work = 0;
  private readonly vacancies = new IntList(checkMemory);
  private readonly open = new Heap();
  private trips: Trips = unroutedTrips([]);
  /** The unrouted agent that was found: its start, the vacancy that it fills, and in which step. */
  private readonly found = { start: NONE, fills: NONE, joins: 0 };

  constructor(
    private readonly edges: Hops,
    private readonly timelines: Timelines,
    private readonly levels: LevelCopies,
  ) {}

  get succeeded(): boolean {
    return this.found.start !== NONE;
  }

  begin(trips: Trips, exit: number, step: number): void {
    this.trips = trips;
    this.work = this.vacancies.length = this.open.size = 0;
    this.found.start = NONE;
    const root = this.vacancies.extend(STRIDE);
    const { items } = this.vacancies;
    items[root + VERTEX] = exit;
    items[root + SPELL] = this.timelines.at(exit, step);
    items[root + FIRST] = items[root + LAST] = items[root + PENDING] = step;
    items[root + PARENT] = NONE;
    this.open.push(root, 0);
  }

  /** Expands up to `budget` vacancies, and tells whether the search is over. */
  advance(budget: number): boolean {
    for (let i = 0; i < budget; i++) {
      if (this.open.size === 0) return true;
      this.work++;
      this.expand(this.open.pop());
      if (!this.succeeded) continue;
      this.unmark();
      return true;
    }
    return false;
  }

  /** Changes the flow along the path that was found. */
  augment(): void {
    const { timelines, trips } = this;
    const { items } = this.vacancies;
    const { spells } = timelines;
    let { start, fills, joins } = this.found;
    const changed = new Set([spells[timelines.at(start, 0) + TRIP]]);
    // Spells move as they are set, so read the whole path first.
    const edits: Stays = [start, joins, FOREVER, FREE];
    edits.push(start, joins - 1, joins - 1, items[fills + VERTEX]);
    for (let vacancy = fills; vacancy !== NONE; vacancy = items[vacancy + PARENT]) {
      const vertex = items[vacancy + VERTEX];
      const spell = items[vacancy + SPELL];
      const parent = items[vacancy + PARENT];
      const next = parent === NONE ? OUT : items[parent + VERTEX];
      const filled = joins;
      joins = items[vacancy + JOINS];
      if (spells[spell + NEXT] === FREE) {
        edits.push(vertex, filled, items[vacancy + LAST], next);
        continue;
      }
      changed.add(spells[spell + TRIP]);
      const first = items[vacancy + FIRST];
      const source = items[vacancy + SOURCE];
      if (filled > first) edits.push(vertex, first, filled - 1, FREE);
      if (source !== NONE) edits.push(source, joins - 1, joins - 1, next);
    }
    timelines.setAll(edits);
    for (const trip of changed) {
      trips.isSpliced[trip] = 1;
      timelines.retrace(trips, trip);
    }
  }

  /** Takes back this search's marks, the latest first. The root made none. */
  unmark(): void {
    const { items, length } = this.vacancies;
    const { spells } = this.timelines;
    for (let vacancy = length - STRIDE; vacancy > 0; vacancy -= STRIDE) {
      const spell = items[vacancy + SPELL];
      const isFree = spells[spell + NEXT] === FREE;
      spells[spell + SEEN] = isFree ? items[vacancy + FIRST] : items[vacancy + LAST] + 1;
    }
  }

  /** Looks at the latest spell of each neighbor. Earlier ones wait, and are seldom needed. */
  private expand(vacancy: Vacancy): void {
    const { first: firstHop, hops } = this.edges;
    const { items } = this.vacancies;
    const { spells } = this.timelines;
    const vertex = items[vacancy + VERTEX];
    const spell = items[vacancy + SPELL];
    const first = items[vacancy + FIRST];
    const pending = items[vacancy + PENDING];
    const list = firstHop[vertex];
    if (pending === items[vacancy + LAST] && list >= 0) {
      const isLeft = spells[spell + NEXT] !== FREE && pending === spells[spell + TO];
      if (isLeft) this.relieve(vacancy, NONE, spell, pending);
      if (first === spells[spell + FROM] && first > 0) this.draw(vacancy, vertex, first - 1);
    }
    let rest = 0;
    for (let i = listAt(list); hops[i] !== 0; i++) {
      const neighbor = vertex + hops[i];
      if (firstHop[neighbor] >= 0) rest = Math.max(rest, this.draw(vacancy, neighbor, pending - 1));
    }
    if (rest > 0 && rest >= first) this.enqueue(vacancy, rest);
  }

  /** Draws on the spell of `source` that holds `step`, and gives the step in which it begins. */
  private draw(parent: Vacancy, source: number, step: number): number {
    if (step < this.levels.earliest[source]) return 0;
    const spell = this.timelines.at(source, step);
    const { spells } = this.timelines;
    const from = spells[spell + FROM];
    const next = spells[spell + NEXT];
    if (next === UNROUTED) {
      this.found.start = source;
      this.found.fills = parent;
      this.found.joins = step + 1;
    } else if (next !== FREE) {
      this.relieve(parent, source, spell, Math.max(from, this.vacancies.items[parent + FIRST] - 1));
    } else if (step >= spells[spell + SEEN]) {
      const own = spell === UNTOUCHED ? this.timelines.open(source) : spell;
      this.add(parent, NONE, source, own, step + 1);
    }
    return from;
  }

  /** The agent of `held` leaves its route after `step`, so the rest of that route is vacant. */
  private relieve(parent: Vacancy, source: number, held: Spell, step: number): void {
    const { spells } = this.timelines;
    const waits = step < spells[held + TO];
    const vertex = waits ? source : spells[held + NEXT];
    const spell = waits ? held : this.timelines.at(vertex, step + 1);
    if (step + 1 < spells[spell + SEEN]) this.add(parent, source, vertex, spell, step + 1);
  }

  /** Hangs the unseen steps of a spell below `parent` as a vacancy, and marks them as seen. */
  private add(parent: Vacancy, source: number, vertex: number, spell: Spell, joins: number): void {
    const vacancy = this.vacancies.extend(STRIDE);
    const { items } = this.vacancies;
    const { spells } = this.timelines;
    const seen = spells[spell + SEEN];
    const isFree = spells[spell + NEXT] === FREE;
    const last = (isFree ? joins : seen) - 1;
    items[vacancy + VERTEX] = vertex;
    items[vacancy + SPELL] = spell;
    items[vacancy + FIRST] = isFree ? seen : joins;
    items[vacancy + LAST] = last;
    items[vacancy + PARENT] = parent;
    items[vacancy + SOURCE] = source;
    items[vacancy + JOINS] = joins;
    spells[spell + SEEN] = joins;
    this.enqueue(vacancy, last);
  }

  private enqueue(vacancy: Vacancy, pending: number): void {
    const { levels, trips } = this;
    const { items } = this.vacancies;
    const { spells } = this.timelines;
    const spell = items[vacancy + SPELL];
    let rank = levels.rank(items[vacancy + VERTEX], pending);
    if (spells[spell + NEXT] !== FREE && pending === spells[spell + TO]) {
      // A route that ends on a lower level is followed to there at once.
      const trip = spells[spell + TRIP];
      const atExit = levels.rank(trips.exit[trip], trips.arrival[trip]);
      const floor = atExit - (atExit % RANKS_A_LEVEL);
      if (floor + RANKS_A_LEVEL <= rank) rank = floor;
    }
    items[vacancy + PENDING] = pending;
    this.open.push(vacancy, rank);
  }
}
