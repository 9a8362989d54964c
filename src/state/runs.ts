import { proxy } from 'comlink';
import { create, type StoreApi, type UseBoundStore } from 'zustand';
import { Replay } from '../core/engine/replay.ts';
import type { Guarantee } from '../core/engine/strategy.ts';
import type { Epoch } from '../core/engine/timetable.ts';
import type { Obstacle } from '../core/graph/instance.ts';
import type { Scenario } from '../core/graph/scenario.ts';
import { DEFAULT_STRATEGY, guideOf, type StrategyChoice } from '../core/strategies/catalog.ts';
import type { StrategyOptions } from '../core/strategies/programs.ts';
import type { Summary } from '../core/summary.ts';
import type { Fault } from '../sandbox/fault.ts';
import type { LogLine } from '../sandbox/sandbox.ts';
import { Canceled, Lane, type RemoteJobs, WorkerDied } from '../worker/lane.ts';
import type { PackedRoutes, Solution } from '../worker/optimum-jobs.ts';
import type { RunProgress, RunRequest } from '../worker/run-jobs.ts';
import { complain, messageOf } from './notices.ts';
import { keepSearches, scheduleFor, searchOf, stopSearches } from './searches.ts';

export type { RunRequest };

export interface RunState extends StrategyOptions {
  readonly scenario?: Scenario;
  readonly strategy: StrategyChoice;
  /** It grows in place as chunks arrive; `steps` changes with it. */
  readonly replay?: Replay;
  readonly steps: number;
  readonly done: boolean;
  /** Whether the run or OPT is still being computed. */
  readonly busy: boolean;
  readonly epochs: readonly Epoch[];
  /** How many agents the search for OPT has got out so far. */
  readonly routed?: number;
  readonly optimum?: Solution;
  readonly summary?: Summary;
  readonly guarantee?: Guarantee;
  readonly obstacle?: Obstacle;
  readonly error?: string;
  /** What a user's code has logged, and why it failed. */
  readonly log?: readonly LogLine[];
  readonly fault?: Fault;
}

export type RunStore = UseBoundStore<StoreApi<RunState>>;

const EMPTY: RunState = {
  strategy: DEFAULT_STRATEGY,
  steps: 0,
  done: false,
  busy: false,
  epochs: [],
};

/** With few cores, a large OPT would take its time from the replay, and so it goes second. */
function solvesAtOnce({ scenario, strategy }: RunRequest): boolean {
  const hasRoom = navigator.hardwareConcurrency > 3 || scenario.roles.length <= 10_000;
  return hasRoom || guideOf(strategy).isCentral === true;
}

/** Whether two requests ask for the same run. */
export function isSameRun(a: Partial<RunRequest> | undefined, b: Partial<RunRequest>): boolean {
  return a?.scenario === b.scenario && a?.strategy === b.strategy && a?.partition === b.partition;
}

/** One run on show. It has a worker of its own, so that its replay never waits for OPT. */
class Slot {
  readonly store: RunStore = create(() => EMPTY);
  private readonly runner = new Lane();

  show(request: RunRequest | undefined): void {
    const shown = this.store.getState();
    if (isSameRun(request, shown) && !shown.error) return;
    if (request) void this.start(request, true);
    else if (shown.scenario) {
      void this.runner.cancel();
      this.store.setState(EMPTY, true);
    }
  }

  stop(): void {
    void this.runner.cancel();
    if (this.store.getState().busy) this.store.setState({ busy: false, error: 'Stopped.' });
  }

  private async start(request: RunRequest, mayRetry: boolean): Promise<void> {
    const replay = new Replay(request.scenario);
    // Answers keep coming for a while after a run was replaced or stopped.
    const isWanted = (): boolean => {
      const shown = this.store.getState();
      return shown.replay === replay && shown.busy;
    };
    const update = (state: Partial<RunState>): void => {
      if (isWanted()) this.store.setState(state);
    };
    const receive = ({ chunks, epochs }: RunProgress): void => {
      if (!isWanted()) return;
      for (const chunk of chunks) replay.append(chunk);
      update({ steps: replay.steps, epochs, done: replay.out.at(-1) === replay.homebases.length });
    };
    const solve = async (): Promise<Solution | undefined> => {
      const optimum = await searchOf(request.scenario).solve((routed) => update({ routed }));
      update({ optimum });
      return optimum;
    };
    const play = async (schedule?: PackedRoutes): Promise<Pick<RunState, 'obstacle' | 'fault'>> => {
      const { scenario, strategy } = request;
      if (typeof strategy === 'string') {
        const job = (jobs: RemoteJobs): Promise<Obstacle | undefined> =>
          jobs.run({ ...request, strategy }, schedule, proxy(receive));
        return { obstacle: await this.runner.replace(job) };
      }
      const { runCode } = await import('./code-runs.ts');
      if (!isWanted()) return {};
      return runCode(this.runner, { scenario, ...strategy }, { receive, update });
    };
    this.store.setState({ ...EMPTY, ...request, replay, busy: true }, true);
    void this.runner.cancel();
    try {
      const early = solvesAtOnce(request) ? solve() : undefined;
      // A failure is met where this is awaited.
      early?.catch(() => {});
      const schedule = await scheduleFor(request);
      if (!isWanted()) return;
      const { obstacle, fault } = await play(schedule);
      update({ fault });
      const optimum = obstacle || !isWanted() ? undefined : await (early ?? solve());
      const isOver = optimum && isWanted() && this.store.getState().done;
      const result = isOver && (await this.runner.call((jobs) => jobs.conclude(optimum.opt)));
      update({ ...result, obstacle, busy: false });
    } catch (error) {
      if (error instanceof Canceled || !isWanted()) return;
      if (mayRetry && error instanceof WorkerDied) {
        complain(`${error.message} It was restarted.`);
        await this.start(request, false);
      } else update({ error: messageOf(error), busy: false });
    }
  }
}

const slots = [new Slot(), new Slot()];
export const useMainRun = slots[0].store;
export const useRivalRun = slots[1].store;

/** Both runs share one clock. A run that is on show already is kept. */
export function showRuns(main: RunRequest | undefined, rival?: RunRequest): void {
  keepSearches([main?.scenario, rival?.scenario]);
  slots[0].show(main);
  slots[1].show(rival);
}

export function stopRuns(): void {
  for (const slot of slots) slot.stop();
  stopSearches();
}

export function shownRuns(): (RunState & { replay: Replay })[] {
  return slots.map(({ store }) => store.getState()).filter((run) => !!run.replay) as ReturnType<
    typeof shownRuns
  >;
}
