import { proxy } from 'comlink';
import { create } from 'zustand';
import type { HuntState } from '../core/experiments/adversary/hunt.ts';
import type { AdversarySpec } from '../core/experiments/adversary/spec.ts';
import { inSweepOrder, runOnLanes } from '../core/experiments/sweep/pool.ts';
import type { SweepRow } from '../core/experiments/sweep/run-case.ts';
import { casesOf, optionsOf, type SweepSpec } from '../core/experiments/sweep/spec.ts';
import { Canceled, Lane } from '../worker/lane.ts';
import { reportClock } from '../worker/pacing.ts';
import { doChore } from './chores.ts';
import { openInEditor } from './document.ts';
import { complain } from './notices.ts';

/** Results outlive the view, so that one can open a run and come back. */
interface Experiments {
  /** Stands for the experiment that is running. */
  readonly running?: object;
  readonly sweep?: {
    readonly spec: SweepSpec;
    readonly rows: readonly SweepRow[];
    readonly total: number;
  };
  readonly hunt?: { readonly spec: AdversarySpec; readonly state?: HuntState };
}

export const useExperiments = create<Experiments>(() => ({}));

let lanes: Lane[] = [];

export function cancelExperiment(): void {
  for (const lane of lanes) lane.close();
  useExperiments.setState({ running: undefined });
}

/** `update` refuses once the experiment has been canceled or replaced. */
async function conduct(
  workers: number,
  work: (update: (state: Experiments) => boolean) => Promise<void>,
): Promise<void> {
  cancelExperiment();
  const running = {};
  const isRunning = (): boolean => useExperiments.getState().running === running;
  lanes = Array.from({ length: workers }, () => new Lane());
  useExperiments.setState({ running });
  await work((state) => {
    if (isRunning()) useExperiments.setState(state);
    return isRunning();
  }).catch(complain);
  if (isRunning()) cancelExperiment();
}

export function startSweep(spec: SweepSpec): Promise<void> {
  return conduct(Math.min(8, navigator.hardwareConcurrency || 2), async (update) => {
    const cases = casesOf(spec);
    const rows: SweepRow[] = [];
    const total = cases.length * spec.strategies.length;
    const isDue = reportClock();
    update({ sweep: { spec, rows: [], total } });
    await runOnLanes(
      cases,
      lanes.map((lane) => (one) => lane.call((jobs) => jobs.sweepCase(one, spec.strategies))),
      (more) => {
        rows.push(...more);
        if (rows.length < total && !isDue()) return;
        if (!update({ sweep: { spec, rows: inSweepOrder(rows), total } })) throw new Canceled();
      },
    );
  });
}

export function startHunt(spec: AdversarySpec): Promise<void> {
  return conduct(1, (update) => {
    update({ hunt: { spec } });
    const report = proxy((state: HuntState): void => void update({ hunt: { spec, state } }));
    return lanes[0].call((jobs) => jobs.huntWorst(spec, report));
  });
}

export function openSweepRun(row: SweepRow): void {
  doChore('Generating the scenario', (jobs) => jobs.generate(row.generator, optionsOf(row))).then(
    (scenario) => openInEditor(scenario, row.strategy),
    complain,
  );
}
