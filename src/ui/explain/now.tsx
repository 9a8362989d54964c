import type { ReactElement } from 'react';
import type { Frame } from '../../core/engine/replay.ts';
import { formatCount } from '../../core/words.ts';
import { usePlayback } from '../../state/playback.ts';
import { useMainRun } from '../../state/runs.ts';
import { Figures } from '../controls/index.ts';
import { useMoment, useStep, useZones } from '../picture/use-step.ts';
import { STAGES } from '../timeline/bands.ts';
import { narrate, type Tally, tally } from './narration.ts';
import { proceduresOf, type Situation } from './procedures.ts';

/** The sentence and the pseudocode share one count of each frame. */
const tallies = new WeakMap<Frame, Tally>();

function useSituation(): Situation | undefined {
  const { scenario, replay, obstacle } = useMainRun();
  const step = useStep(useMainRun);
  const moment = useMoment(useMainRun);
  const zoning = useZones(useMainRun)?.zoning;
  if (!scenario || !replay || obstacle) return undefined;
  const zones = zoning?.B === (moment?.epoch.B ?? 2) ? zoning.root.length : undefined;
  const frame = replay.frameAt(step);
  const now = tallies.get(frame) ?? tally(scenario, frame);
  tallies.set(frame, now);
  return { now, moment, zones };
}

export function Narration(): ReactElement | null {
  const situation = useSituation();
  const strategy = useMainRun((state) => state.strategy);
  const playing = usePlayback((state) => state.playing);
  if (!situation) return null;
  const { now, moment } = situation;
  const phase = moment?.color ? ` · Phase ${moment.color} of ${moment.epoch.colors}` : '';
  const place =
    moment &&
    `Epoch ${moment.epoch.number}, B = ${moment.epoch.B}${phase} · ${STAGES[moment.stage.kind].label}`;
  return (
    // A screen reader could not keep up with a replay, so it speaks when that pauses.
    <div className="narration" aria-live={playing ? 'off' : 'polite'} aria-atomic="true">
      <p className="place">
        {place ?? (now.step === 0 ? 'The start' : `Step ${formatCount(now.step)}`)}
      </p>
      <p className="sentence">{narrate(strategy, now, moment)}</p>
    </div>
  );
}

export function Pseudocode(): ReactElement {
  const situation = useSituation();
  const strategy = useMainRun((state) => state.strategy);
  return (
    <div className="stack">
      {situation &&
        proceduresOf(strategy, situation).map(({ name, lines }) => (
          <div key={name} className="procedure">
            <h3>{name}</h3>
            {lines.map(({ text, depth, state, value }) => (
              <p
                key={text}
                data-depth={depth}
                data-state={state}
                aria-current={state === 'running' ? 'step' : undefined}
              >
                <span>{text}</span>
                <span className="hint">{value}</span>
              </p>
            ))}
          </div>
        ))}
    </div>
  );
}

export function Headline(): ReactElement {
  const { steps, done, optimum, summary } = useMainRun();
  const figures = {
    Steps: done ? formatCount(steps) : '…',
    OPT: optimum ? formatCount(optimum.opt) : '…',
    Ratio: summary?.ratio?.toFixed(summary.ratio < 10 ? 2 : 1) ?? '…',
    ...(summary?.bound && {
      [summary.boundHeld ? 'Bound, held' : 'Bound, exceeded']: formatCount(summary.bound),
    }),
  };
  return <Figures of={figures} className="headline" />;
}
