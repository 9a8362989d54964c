import { expect, test } from 'vitest';
import { Replay } from '../../core/engine/replay.ts';
import { momentAt } from '../../core/engine/timetable.ts';
import { buildInstance } from '../../core/graph/instance.ts';
import { runToEnd } from '../../core/run.ts';
import { STRATEGY_NAMES } from '../../core/strategies/catalog.ts';
import { EXAMPLES } from '../../state/examples.ts';
import { narrate, tally } from './narration.ts';
import { proceduresOf } from './procedures.ts';

test.each(STRATEGY_NAMES)('every step of %s has a sentence and a lit line', (strategy) => {
  for (const { build } of EXAMPLES.slice(0, -1)) {
    const scenario = build();
    const run = runToEnd(buildInstance(scenario), strategy);
    const replay = new Replay(scenario, run.takeChunks());
    for (let step = 1; step <= replay.steps; step++) {
      const now = tally(scenario, replay.frameAt(step));
      const moment = momentAt(run.epochs(), step);
      const sentence = narrate(strategy, now, moment);
      expect(sentence).not.toMatch(/undefined|NaN|(^| )(0|1) agents/);
      expect(sentence.startsWith('Everyone is out')).toBe(step === replay.steps);
      expect(now.leaving).toBe(replay.outAfter(step) - replay.outAfter(step - 1));
      const lines = proceduresOf(strategy, { now, moment }).flatMap((each) => each.lines);
      expect(lines.map(({ state }) => state)).toContain('running');
    }
  }
});
