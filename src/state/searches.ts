import { proxy, transfer } from 'comlink';
import type { Scenario } from '../core/graph/scenario.ts';
import { guideOf } from '../core/strategies/catalog.ts';
import { Lane, WorkerDied } from '../worker/lane.ts';
import type { PackedRoutes, Solution } from '../worker/optimum-jobs.ts';
import type { RunRequest } from '../worker/run-jobs.ts';
import { complain } from './notices.ts';

type OnRouted = (agents: number) => void;

/** The search for one scenario's OPT. All who need it share it: both runs, and the inspector. */
class Search {
  readonly lane: Lane;
  private readonly scenario: Scenario;
  private readonly listeners = new Set<OnRouted>();
  private solution: Promise<Solution | undefined> | undefined;
  private isRunning = false;
  /** Whether a run has asked for the routes. It counts until the worker is given the job. */
  private wantsRoutes = false;

  constructor(scenario: Scenario, lane: Lane) {
    this.scenario = scenario;
    this.lane = lane;
  }

  /** Starts the search, unless it is running or done. */
  async solve(onRouted: OnRouted = () => {}): Promise<Solution | undefined> {
    this.listeners.add(onRouted);
    this.solution ??= this.start();
    try {
      return await this.solution;
    } finally {
      this.listeners.delete(onRouted);
    }
  }

  /** They stay in the worker until they are asked for, as few strategies need them. */
  async routes(): Promise<PackedRoutes | undefined> {
    this.wantsRoutes = true;
    if (!(await this.solve())) return undefined;
    const routes = await this.lane.call((jobs) => jobs.routes());
    return routes && transfer(routes, [routes.vertices.buffer, routes.offsets.buffer]);
  }

  /** A solution that is found already is kept. */
  stop(): void {
    if (!this.isRunning) return;
    this.isRunning = false;
    this.solution = undefined;
    void this.lane.cancel();
  }

  private start(): Promise<Solution | undefined> {
    const solution = this.attempt(true);
    const end = (kept: typeof this.solution): void => {
      if (this.solution !== solution) return;
      this.isRunning = false;
      this.solution = kept;
    };
    this.isRunning = true;
    solution.then(
      () => end(solution),
      () => end(undefined),
    );
    return solution;
  }

  private async attempt(mayRetry: boolean): Promise<Solution | undefined> {
    const tell: OnRouted = (agents) => {
      for (const listener of this.listeners) listener(agents);
    };
    try {
      return await this.lane.replace((jobs) =>
        jobs.solve(this.scenario, proxy(tell), { routes: this.wantsRoutes }),
      );
    } catch (error) {
      if (!(error instanceof WorkerDied && this.isRunning)) throw error;
      // As a plain error, so that the runs do not start over in their turn.
      if (!mayRetry) throw new Error(error.message);
      complain(`${error.message} It was restarted.`);
      return this.attempt(false);
    }
  }
}

const searches = new Map<Scenario, Search>();
/** A worker is slow to start and to warm up, so it passes from one search to the next. */
const spareLanes: Lane[] = [];

export function searchOf(scenario: Scenario): Search {
  const search = searches.get(scenario) ?? new Search(scenario, spareLanes.pop() ?? new Lane());
  searches.set(scenario, search);
  return search;
}

/** The routes that a run plays, if its strategy is central. */
export async function scheduleFor(request: RunRequest): Promise<PackedRoutes | undefined> {
  return guideOf(request.strategy).isCentral ? searchOf(request.scenario).routes() : undefined;
}

/** Stops and forgets the searches for all other scenarios. */
export function keepSearches(wanted: readonly (Scenario | undefined)[]): void {
  for (const [scenario, search] of searches) {
    if (wanted.includes(scenario)) continue;
    search.stop();
    searches.delete(scenario);
    spareLanes.push(search.lane);
  }
}

export function stopSearches(): void {
  for (const search of searches.values()) search.stop();
}
