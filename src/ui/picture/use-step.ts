import { useEffect, useState } from 'react';
import { type Moment, momentAt } from '../../core/engine/timetable.ts';
import type { Scenario } from '../../core/graph/scenario.ts';
import { complain } from '../../state/notices.ts';
import { usePlayback } from '../../state/playback.ts';
import type { RunStore } from '../../state/runs.ts';
import { useView } from '../../state/view.ts';
import { type Zones, zoningOf } from '../../state/zonings.ts';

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
  const { scenario, epochs, strategy } = run();
  const chosen = useView((state) => state.B);
  const moment = useMoment(run);
  const B =
    chosen ??
    (strategy === 'framework'
      ? (moment?.epoch ?? epochs[0])?.B
      : moment?.color
        ? moment.epoch.B
        : undefined);
  const [found, setFound] = useState<{ scenario: Scenario; zones: Zones }>();
  useEffect(() => {
    if (!scenario || !B) return undefined;
    let isWanted = true;
    zoningOf(scenario, B).then((zones) => isWanted && setFound({ scenario, zones }), complain);
    return () => {
      isWanted = false;
    };
  }, [scenario, B]);
  return found && found.scenario === scenario && found.zones.zoning.B === B
    ? found.zones
    : undefined;
}
