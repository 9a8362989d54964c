import { checkMemory } from './memory.ts';

/** Later than any step, and still a small integer to the JavaScript engine. */
export const FOREVER = 2 ** 30 - 2;

/** Values of `Span.next` that are not vertices. */
export const FREE = -1;
export const OUT = -2;
export const UNROUTED = -3;

const SPAN_BYTES = 80;

/** Where and when the agent from `start` leaves. The exit is NONE while it has no route. */
export interface Trip {
  readonly start: number;
  exit: number;
  arrival: number;
  /** Its route comes from a search, and may not be a shortest one. */
  isSpliced: boolean;
}

/** A longest run of steps in which one vertex is free, or is held by one agent. */
export class Span {
  from = 0;
  to = FOREVER;
  /** Where the agent is after step `to + 1`. */
  next = FREE;
  /** Searches have seen a free span before this step, and a held span from this step on. */
  seen = 0;
  /** Whose it is, if it is held. */
  trip: Trip | undefined = undefined;
  earlier: Span | undefined = undefined;
  later: Span | undefined = undefined;
}

/**
 * A flow in the time-expanded graph, as a list of spans for each vertex. Waiting takes no room, so
 * its size follows the number of moves. An agent with no route yet holds its start for ever.
 */
export class Timelines {
  /** For each vertex, the span that was last looked up. The next one is usually close by. */
  private readonly fingers: (Span | undefined)[];
  private readonly used: number[] = [];
  private spans = 0;

  constructor(size: number) {
    this.fingers = new Array(size).fill(undefined);
  }

  get bytes(): number {
    return this.spans * SPAN_BYTES;
  }

  clear(): void {
    for (const vertex of this.used) this.fingers[vertex] = undefined;
    this.used.length = 0;
    this.spans = 0;
  }

  at(vertex: number, step: number): Span {
    let span = this.fingers[vertex];
    if (span === undefined) span = this.open(vertex);
    else if (span.from <= step && step <= span.to) return span;
    while (span.to < step) span = span.later as Span;
    while (span.from > step) span = span.earlier as Span;
    this.fingers[vertex] = span;
    return span;
  }

  /** Sets the steps `from` to `to`, which must lie in one span, to free, or held until `next`. */
  set(vertex: number, from: number, to: number, next: number): void {
    let span = this.at(vertex, from);
    if (span.from < from) span = this.split(vertex, span, from);
    if (span.to > to) this.split(vertex, span, to + 1);
    span.next = next;
    span.seen = next === FREE ? from : to + 1;
    if (span.later) this.join(vertex, span, span.later);
    if (span.earlier && this.join(vertex, span.earlier, span)) span = span.earlier;
    this.fingers[vertex] = span;
  }

  /** Visits the spans of the route from `start`, in order. */
  follow(start: number, visit: (span: Span, vertex: number) => void): void {
    for (let vertex = start, step = 0; vertex >= 0; ) {
      const span = this.at(vertex, step);
      visit(span, vertex);
      vertex = span.next;
      step = span.to + 1;
    }
  }

  /** Brings a trip and its spans up to date after its route has changed. */
  retrace(trip: Trip): void {
    this.follow(trip.start, (span, vertex) => {
      span.trip = trip;
      if (span.next === OUT) [trip.exit, trip.arrival] = [vertex, span.to];
    });
  }

  clearMarks(): void {
    for (const vertex of this.used) {
      for (let span: Span | undefined = this.at(vertex, 0); span; span = span.later) {
        span.seen = span.next === FREE ? span.from : span.to + 1;
      }
    }
  }

  private open(vertex: number): Span {
    this.used.push(vertex);
    return this.allocate();
  }

  private allocate(): Span {
    this.spans++;
    checkMemory(this.bytes);
    return new Span();
  }

  /** Gives the second part, which begins at `step`. */
  private split(vertex: number, first: Span, step: number): Span {
    const second = this.allocate();
    second.from = step;
    second.to = first.to;
    second.next = first.next;
    second.trip = first.trip;
    second.seen = Math.max(first.seen, step);
    second.earlier = first;
    second.later = first.later;
    if (first.later) first.later.earlier = second;
    first.to = step - 1;
    if (first.next !== FREE) first.next = vertex;
    first.seen = Math.min(first.seen, step);
    first.later = second;
    return second;
  }

  /** Makes one span of two, if both are free or one agent waits through both. */
  private join(vertex: number, first: Span, second: Span): boolean {
    const isFree = second.next === FREE;
    if (first.next !== (isFree ? FREE : vertex)) return false;
    if (isFree ? second.seen > second.from : first.seen > first.to) first.seen = second.seen;
    first.to = second.to;
    first.next = second.next;
    first.later = second.later;
    if (second.later) second.later.earlier = first;
    this.spans--;
    return true;
  }
}
