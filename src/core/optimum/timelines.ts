import { IntList } from '../int-list.ts';
import { checkMemory } from './memory.ts';
import type { Trips } from './trips.ts';

/** Later than any step, and still a small integer to the JavaScript engine. */
export const FOREVER = 2 ** 30 - 2;

/** Values of a spell's NEXT that are not vertices. */
export const FREE = -1;
export const OUT = -2;
export const UNROUTED = -3;

/**
 * A longest run of steps in which one vertex is free, or is held by one agent. There are millions, so
 * a spell is not an object but the index of five integers in `Timelines.spells`:
 */
export type Spell = number;
/** Its first step and its last. */
export const FROM = 0;
export const TO = 1;
/** Where the agent is after step TO + 1. */
export const NEXT = 2;
/** Searches have seen a free spell before this step, and a held spell from this step on. */
export const SEEN = 3;
/** Whose it is, if it is held. */
export const TRIP = 4;
const STRIDE = 5;

/**
 * The arguments of `set` in turn: an agent is on a vertex from one step to another, and then on the next.
 * So each stay is this many integers.
 */
export type Stays = number[];
export const STAY = 4;

/** The one spell of all vertices that have no row yet: free for ever, and never marked. */
export const UNTOUCHED: Spell = 0;

/** A vertex begins with room for 2 to the power of this many spells. */
const FIRST_ORDER = 2;

/**
 * A flow in the time-expanded graph, as a row of spells for each vertex. Waiting takes no room, so
 * its size follows the number of moves. An agent with no route yet holds its start for ever.
 */
export class Timelines {
  private readonly pool = new IntList(checkMemory);
  /** For each vertex, the spell that was last looked up. The next one is usually close by. */
  private readonly fingers: Int32Array;
  /** For each vertex: where its row begins and ends, and its room, as a power of 2. */
  private readonly rowStart: Int32Array;
  private readonly rowEnd: Int32Array;
  private readonly order: Uint8Array;
  /** For each order, the places that rows have outgrown. */
  private readonly spare: number[][] = Array.from({ length: 32 }, () => []);
  private readonly used = new IntList();

  constructor(size: number) {
    this.fingers = new Int32Array(size);
    this.rowStart = new Int32Array(size);
    this.rowEnd = new Int32Array(size);
    this.order = new Uint8Array(size);
    this.pool.extend(STRIDE);
    this.pool.items[UNTOUCHED + TO] = FOREVER;
    this.pool.items[UNTOUCHED + NEXT] = FREE;
  }

  /** To be read anew after `open` or `set`, which may replace it. */
  get spells(): Int32Array {
    return this.pool.items;
  }

  clear(): void {
    for (let i = 0; i < this.used.length; i++) this.fingers[this.used.items[i]] = UNTOUCHED;
    for (const places of this.spare) if (places.length > 0) places.length = 0;
    this.used.length = 0;
    this.pool.length = STRIDE;
  }

  /** The spell that holds a step. It keeps its index until the next `set` on this vertex. */
  at(vertex: number, step: number): Spell {
    let spell = this.fingers[vertex];
    const spells = this.pool.items;
    while (spells[spell + TO] < step) spell += STRIDE;
    while (spells[spell + FROM] > step) spell -= STRIDE;
    this.fingers[vertex] = spell;
    return spell;
  }

  /** Gives an untouched vertex a row of its own, which is one free spell. */
  open(vertex: number): Spell {
    const spell = this.allocate(FIRST_ORDER);
    const spells = this.pool.items;
    spells[spell + FROM] = spells[spell + SEEN] = 0;
    spells[spell + TO] = FOREVER;
    spells[spell + NEXT] = FREE;
    this.used.push(vertex);
    this.order[vertex] = FIRST_ORDER;
    this.fingers[vertex] = this.rowStart[vertex] = spell;
    this.rowEnd[vertex] = spell + STRIDE;
    return spell;
  }

  /** Where the agent that is on `vertex` in `step` goes from there, or FREE. */
  nextAt(vertex: number, step: number): number {
    const spell = this.at(vertex, step);
    return this.pool.items[spell + NEXT];
  }

  /** The first step of the vertex's last spell. */
  lastChange(vertex: number): number {
    return this.fingers[vertex] === UNTOUCHED
      ? 0
      : this.pool.items[this.rowEnd[vertex] - STRIDE + FROM];
  }

  /** Sets the steps `from` to `to`, which must lie in one spell, to free, or held until `next`. */
  set(vertex: number, from: number, to: number, next: number): void {
    if (this.fingers[vertex] === UNTOUCHED) this.open(vertex);
    const room = (STRIDE << this.order[vertex]) - (this.rowEnd[vertex] - this.rowStart[vertex]);
    if (room < 2 * STRIDE) this.moveRow(vertex);
    let spell = this.at(vertex, from);
    const spells = this.pool.items;
    const before = spells[spell + FROM] < from ? STRIDE : 0;
    const after = spells[spell + TO] > to ? STRIDE : 0;
    this.shift(vertex, spell + STRIDE, before + after);
    if (before) spell = this.split(vertex, spell, from);
    if (after) this.split(vertex, spell, to + 1);
    spells[spell + NEXT] = next;
    spells[spell + SEEN] = next === FREE ? from : to + 1;
    if (to < FOREVER && (next === FREE || next === vertex)) this.join(vertex, spell);
    if (from > 0 && this.join(vertex, spell - STRIDE)) spell -= STRIDE;
    this.fingers[vertex] = spell;
  }

  setAll(stays: Stays): void {
    for (let i = 0; i < stays.length; i += STAY)
      this.set(stays[i], stays[i + 1], stays[i + 2], stays[i + 3]);
  }

  /** The route from `start`. */
  staysFrom(start: number): Stays {
    const spells = this.pool.items;
    const stays: Stays = [];
    for (let vertex = start, step = 0; vertex >= 0; ) {
      const spell = this.at(vertex, step);
      stays.push(vertex, step, spells[spell + TO], spells[spell + NEXT]);
      vertex = spells[spell + NEXT];
      step = spells[spell + TO] + 1;
    }
    return stays;
  }

  /** Brings a trip and its spells up to date after its route has changed. */
  retrace(trips: Trips, trip: number): void {
    const spells = this.pool.items;
    for (let vertex = trips.start[trip], step = 0; vertex >= 0; ) {
      const spell = this.at(vertex, step);
      spells[spell + TRIP] = trip;
      if (spells[spell + NEXT] === OUT) {
        trips.exit[trip] = vertex;
        trips.arrival[trip] = spells[spell + TO];
      }
      vertex = spells[spell + NEXT];
      step = spells[spell + TO] + 1;
    }
  }

  clearMarks(): void {
    const spells = this.pool.items;
    for (const vertex of this.used.view()) {
      for (let spell = this.rowStart[vertex]; spell < this.rowEnd[vertex]; spell += STRIDE) {
        const isFree = spells[spell + NEXT] === FREE;
        spells[spell + SEEN] = isFree ? spells[spell + FROM] : spells[spell + TO] + 1;
      }
    }
  }

  private allocate(order: number): number {
    return this.spare[order].pop() ?? this.pool.extend(STRIDE << order);
  }

  /** Moves a row to a place with twice the room. */
  private moveRow(vertex: number): void {
    const start = this.rowStart[vertex];
    const place = this.allocate(this.order[vertex] + 1);
    this.pool.items.copyWithin(place, start, this.rowEnd[vertex]);
    this.spare[this.order[vertex]++].push(start);
    this.rowStart[vertex] = place;
    this.rowEnd[vertex] += place - start;
    this.fingers[vertex] += place - start;
  }

  /** Moves the end of a row, from the spell `first` on, by so many integers. */
  private shift(vertex: number, first: Spell, by: number): void {
    const end = this.rowEnd[vertex];
    if (first < end && by !== 0) this.pool.items.copyWithin(first + by, first, end);
    this.rowEnd[vertex] = end + by;
  }

  /** Gives the second part, which begins at `step`. There must be a gap for it. */
  private split(vertex: number, first: Spell, step: number): Spell {
    const spells = this.pool.items;
    const second = first + STRIDE;
    spells[second + FROM] = step;
    spells[second + TO] = spells[first + TO];
    spells[second + NEXT] = spells[first + NEXT];
    spells[second + SEEN] = Math.max(spells[first + SEEN], step);
    spells[second + TRIP] = spells[first + TRIP];
    spells[first + TO] = step - 1;
    if (spells[first + NEXT] !== FREE) spells[first + NEXT] = vertex;
    spells[first + SEEN] = Math.min(spells[first + SEEN], step);
    return second;
  }

  /** Makes one spell of this and the next, if both are free or one agent waits through both. */
  private join(vertex: number, first: Spell): boolean {
    const spells = this.pool.items;
    const second = first + STRIDE;
    const isFree = spells[second + NEXT] === FREE;
    if (spells[first + NEXT] !== (isFree ? FREE : vertex)) return false;
    const seen = spells[second + SEEN];
    if (isFree ? seen > spells[second + FROM] : spells[first + SEEN] > spells[first + TO]) {
      spells[first + SEEN] = seen;
    }
    spells[first + TO] = spells[second + TO];
    spells[first + NEXT] = spells[second + NEXT];
    this.shift(vertex, second + STRIDE, -STRIDE);
    return true;
  }
}
