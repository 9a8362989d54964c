import { NONE } from '../graph/graph.ts';
import { toEnd } from '../sliced.ts';
import { type ExitForest, exitForest, type Queues } from './queues.ts';
import { FOREVER, FREE, OUT, UNROUTED } from './timelines.ts';
import { type Trips, unroutedTrips } from './trips.ts';
import type { Workspace } from './workspace.ts';

/** Work is counted in search states. This many take a few milliseconds. */
const WORK_A_PAUSE = 4000;
const WORK_A_SLICE = 64;
/** A survey makes about this many labels in the time of one search state. */
const LABELS_A_STATE = 16;
/** A survey covers this multiple of the steps so far. */
const LOOK_AHEAD = 1.25;

interface Exit {
  readonly vertex: number;
  /** The trips that have it as their nearest exit, nearest last. Some may have been routed. */
  readonly queue: number[];
  /** Nobody can use it before this step. */
  opens: number;
  /** How far ahead to look when it next stands idle. */
  stride: number;
}

/**
 * An earliest-arrival flow, grown a step at a time. An augmenting path never takes an arrival
 * away, so the flow stays a maximum one for every earlier step.
 */
export class Flow {
  readonly trips: Trips;
  /** How many are out after step 1, 2, ... */
  readonly curve: number[] = [];
  out = 0;
  private readonly space: Workspace;
  private readonly forest: ExitForest;
  private readonly lastStep: number;
  private readonly exits = new Map<number, Exit>();
  private inReach: Exit[] = [];
  /** The last step that the outlook covers, whether a route has been added since, and the work. */
  private surveyed = { through: 0, isStale: false, work: 0 };
  /** While exits are being filled, the last step for that. */
  private filling = 0;
  private workSincePause = 0;

  constructor(space: Workspace, queues: Queues, horizon: number) {
    this.space = space;
    this.forest = exitForest(space.graph);
    this.trips = unroutedTrips(queues.starts);
    this.lastStep = Math.min(queues.steps, horizon);
    space.timelines.clear();
    for (let trip = queues.starts.length - 1; trip >= 0; trip--) {
      const start = queues.starts[trip];
      space.timelines.set(start, 0, FOREVER, UNROUTED);
      space.timelines.retrace(this.trips, trip);
      this.exitAt(this.forest.root[start]).queue.push(trip);
    }
  }

  /** Routes all who can be out by the horizon, unless `isEnough` stops it before some step. */
  *grow(isEnough?: () => boolean): Generator<void, void> {
    const { earliest } = this.space.outlook;
    const agents = this.trips.start.length;
    for (let step = this.curve.length + 1; step <= this.lastStep && this.out < agents; step++) {
      if (isEnough?.()) return;
      if (step > this.surveyed.through) yield* this.survey(this.lookAhead());
      const isOpen = (exit: Exit): boolean => exit.opens <= step && earliest[exit.vertex] <= step;
      const unserved = this.inReach.filter((exit) => isOpen(exit) && !this.serve(exit, step));
      for (const exit of unserved) {
        if (this.out < agents && isOpen(exit)) yield* this.supply(exit, step);
      }
      this.curve.push(this.out);
      if (this.isPauseDue(1 + (this.inReach.length >> 4))) yield;
    }
  }

  /**
   * For routes that were written into the timelines from outside, none of which ends after `last`. Step
   * by step it finds an agent for each exit that they leave idle, and stops where there is none.
   */
  *fillExits(last: number): Generator<void, void> {
    const { graph, timelines, search } = this.space;
    this.forget();
    this.filling = last;
    yield* this.survey(last);
    while (this.curve.length < last) {
      const step = this.curve.length + 1;
      for (const exit of graph.exits) {
        if (timelines.nextAt(exit, step) !== FREE) continue;
        yield* this.search(this.exitAt(exit), step);
        if (!search.succeeded) return;
        search.augment();
        this.surveyed.isStale = true;
      }
      this.out += graph.exits.length;
      this.curve.push(this.out);
    }
  }

  /** Drops all that searches and surveys have found, which holds only while no route is taken back. */
  forget(): void {
    this.space.timelines.clearMarks();
    this.surveyed.through = this.filling = 0;
  }

  private exitAt(vertex: number): Exit {
    const exit = this.exits.get(vertex) ?? { vertex, queue: [], opens: 0, stride: 1 };
    this.exits.set(vertex, exit);
    return exit;
  }

  private isPauseDue(work: number): boolean {
    this.workSincePause += work;
    if (this.workSincePause < WORK_A_PAUSE) return false;
    this.workSincePause = 0;
    return true;
  }

  /** The last step that a new survey should cover. */
  private lookAhead(): number {
    const step = this.curve.length + 1;
    return this.filling || Math.min(this.lastStep, Math.ceil(LOOK_AHEAD * step) + 16);
  }

  private *survey(through: number): Generator<void, void> {
    const { outlook } = this.space;
    yield* outlook.survey(this.trips, through);
    if (through > this.surveyed.through) {
      this.inReach = outlook.exitsInReach().map((vertex) => this.exitAt(vertex));
    }
    this.surveyed = { through, isStale: false, work: 0 };
    this.workSincePause += outlook.size / LABELS_A_STATE;
  }

  /** The usual case needs no search: the next in the exit's queue sets out just in time. */
  private serve({ vertex: exit, queue }: Exit, step: number): boolean {
    const { timelines } = this.space;
    const { depth, parent } = this.forest;
    while (queue.length > 0 && this.trips.exit[queue[queue.length - 1]] !== NONE) queue.pop();
    if (queue.length === 0) return false;
    const trip = queue[queue.length - 1];
    const start = this.trips.start[trip];
    if (depth[start] > step) return false;
    for (let v = parent[start]; v !== exit; v = parent[v]) {
      if (timelines.nextAt(v, step - depth[v]) !== FREE) return false;
    }
    timelines.set(start, step - depth[start] + 1, FOREVER, FREE);
    for (let v = start; v !== exit; v = parent[v]) {
      timelines.set(v, step - depth[v], step - depth[v], parent[v]);
    }
    timelines.set(exit, step, step, OUT);
    timelines.retrace(this.trips, trip);
    this.workSincePause += depth[start];
    this.surveyed.isStale = true;
    this.out++;
    return true;
  }

  private *supply(exit: Exit, step: number): Generator<void, void> {
    const { search } = this.space;
    yield* this.search(exit, step);
    if (search.succeeded) {
      search.augment();
      this.surveyed.isStale = true;
      this.out++;
      exit.stride = 1;
    } else {
      if (search.work < WORK_A_SLICE) return;
      // An idle exit would flood its surroundings in every step. One failure ahead covers them all.
      const ahead = Math.min(step + 2 * exit.stride, this.surveyed.through);
      yield* this.search(exit, ahead);
      exit.stride = search.succeeded ? Math.ceil(exit.stride / 2) : 2 * exit.stride;
      if (!search.succeeded) exit.opens = ahead + 1;
    }
  }

  /** Once searching has cost as much as a survey, it starts over with a fresh outlook. */
  private *search(exit: Exit, step: number): Generator<void, void> {
    const { search } = this.space;
    search.begin(this.trips, exit.vertex, step);
    while (!search.advance(WORK_A_SLICE)) {
      this.surveyed.work += WORK_A_SLICE;
      const { isStale, work } = this.surveyed;
      if (isStale && work * LABELS_A_STATE > this.space.outlook.size) {
        search.unmark();
        yield* this.survey(this.lookAhead());
        search.begin(this.trips, exit.vertex, step);
      }
      if (this.isPauseDue(WORK_A_SLICE)) yield;
    }
    if (this.isPauseDue(search.work % WORK_A_SLICE)) yield;
  }
}

/** The trips of a flow that is grown without a pause. */
export function tripsOf(space: Workspace, queues: Queues, horizon: number): Trips {
  const flow = new Flow(space, queues, horizon);
  toEnd(flow.grow());
  return flow.trips;
}
