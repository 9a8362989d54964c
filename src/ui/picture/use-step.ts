import { useEffect, useState } from 'react';
import { type Moment, momentAt } from '../../core/engine/timetable.ts';
import { complain } from '../../state/notices.ts';
import { usePlayback } from '../../state/playback.ts';
import type { RunStore } from '../../state/runs.ts';
import { useView } from '../../state/view.ts';
import { surveyOf, type Zones, zoningOf } from '../../state/zonings.ts';

/** The clock's step, or the run's last if that is sooner. */
export function useStep(run: RunStore): number {
  const step = usePlayback((state) => state.step);
  return run(({ steps }) => Math.min(step, steps));
}

export function useMoment(run: RunStore): Moment | undefined {
  return momentAt(
    run((state) => state.epochs),
    useStep(run),
  );
}

/** The zones on show: those of the chosen B, or of the step's epoch. Swift has none while it opens. */
export function useZones(run: RunStore): Zones | undefined {
  const { scenario, epochs, strategy, busy } = run();
  const chosen = useView((state) => state.B);
  const moment = useMoment(run);
  const [found, setFound] = useState<{ survey: unknown; zones: Zones }>();
  const known = scenario && found?.survey === surveyOf(scenario) ? found.zones : undefined;
  // Until the new run's first epoch arrives, zones that still hold stay in the picture.
  const first = epochs[0]?.B ?? (busy ? known?.zoning.B : undefined);
  const own =
    strategy === 'framework' ? (moment?.epoch.B ?? first) : moment?.color && moment.epoch.B;
  const B = chosen ?? own;
  useEffect(() => {
    if (!scenario || !B) return undefined;
    let isWanted = true;
    const survey = surveyOf(scenario);
    zoningOf(scenario, B).then((zones) => isWanted && setFound({ survey, zones }), complain);
    return () => {
      isWanted = false;
    };
  }, [scenario, B]);
  return known?.zoning.B === B ? known : undefined;
}
