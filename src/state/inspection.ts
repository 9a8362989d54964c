import { create } from 'zustand';
import type { AgentReport } from '../core/engine/strategy.ts';
import type { Scenario } from '../core/graph/scenario.ts';
import { Lane } from '../worker/lane.ts';
import { complain } from './notices.ts';
import type { RunRequest } from './runs.ts';

interface Question extends RunRequest {
  readonly homebase: number;
  readonly step: number;
}

/** The last account that an agent gave. While playing fast it may be a few steps old. */
export const useAccount = create<{ question?: Question; report?: AgentReport }>(() => ({}));

const lane = new Lane();
let loaded: { scenario: Scenario; strategy: string } | undefined;
let waiting: Question | undefined;
let isAsking = false;

/** One question at a time is put to the worker, and of those that pile up only the last. */
export async function askAgent(latest: Question): Promise<void> {
  waiting = latest;
  if (isAsking) return;
  isAsking = true;
  while (waiting) {
    const question: Question = waiting;
    const { scenario, strategy, homebase, step } = question;
    waiting = undefined;
    try {
      if (loaded?.scenario !== scenario || loaded.strategy !== strategy) {
        await lane.call((jobs) => jobs.inspect({ scenario, strategy }));
        loaded = question;
      }
      useAccount.setState({
        question,
        report: await lane.call((jobs) => jobs.describe(homebase, step)),
      });
    } catch (error) {
      loaded = undefined;
      complain(error);
    }
  }
  isAsking = false;
}
