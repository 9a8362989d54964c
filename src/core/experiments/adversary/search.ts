import type { Scenario } from '../../graph/scenario.ts';
import { seededRandom } from '../../random.ts';
import { judge, type Target, type Verdict } from './judge.ts';
import { Mutator } from './mutate.ts';
import type { AdversarySpec } from './spec.ts';

export type Search = Target & Pick<AdversarySpec, 'vary' | 'rounds' | 'seed'>;

export interface SearchState {
  /** How many changes have been tried. */
  readonly round: number;
  readonly worst: Verdict;
}

/** The loss of score that is readily accepted when a cycle starts. It falls to 0 by the cycle's end. */
const HEAT = 0.04;
/** Cycles have a fixed length, so that a longer search begins as a shorter one does. */
const CYCLE = 1000;

function isWorse(verdict: Verdict, than: Verdict): boolean {
  return verdict.finding !== undefined || verdict.value > than.value;
}

/** Simulated annealing with reheating. It yields after each round, and stops at a finding. */
export function* searchWorst(start: Scenario, search: Search): Generator<SearchState, void> {
  const random = seededRandom(search.seed);
  const mutator = new Mutator(start, search.vary, random);
  let current = judge(start, search);
  let worst = current;
  yield { round: 0, worst };
  for (let round = 1; round <= search.rounds && !worst.finding; round++) {
    const scenario = mutator.mutate(current.scenario);
    if (scenario) {
      const verdict = judge(scenario, search);
      const temperature = HEAT * (1 - (round % CYCLE) / CYCLE);
      if (verdict.score >= current.score + temperature * Math.log(1 - random())) current = verdict;
      if (isWorse(verdict, worst)) worst = verdict;
    }
    yield { round, worst };
  }
}
