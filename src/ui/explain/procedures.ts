import { Activity } from '../../core/engine/activity.ts';
import type { Moment, StageKind } from '../../core/engine/timetable.ts';
import type { StrategyName } from '../../core/strategies/catalog.ts';
import { counted, formatCount } from '../../core/words.ts';
import type { Tally } from './narration.ts';

export interface Line {
  readonly text: string;
  readonly depth: number;
  /** `running` is the line of this step, and `calling` one that led to it. */
  readonly state?: 'running' | 'calling';
  readonly value?: string;
}

export interface Procedure {
  readonly name: string;
  readonly lines: readonly Line[];
}

/** The live values that the lines show. */
export interface Situation {
  readonly now: Tally;
  /** Absent before the first step, and for strategies with no timetable. */
  readonly moment?: Moment;
  readonly zones?: number;
}

const when = (isSo: boolean, state: Line['state'] = 'running'): Line['state'] =>
  isSo ? state : undefined;

function stageLine({ now, moment }: Situation, kind: StageKind, line: Line): Line {
  if (moment?.stage.kind !== kind) return line;
  const { start, end } = moment.stage;
  return { ...line, state: 'running', value: `${now.step - start} of ${end - start}` };
}

function evacuation({ now, moment, zones }: Situation): Procedure {
  return {
    name: 'Evacuation',
    lines: [
      { depth: 0, text: 'start with B = 2', state: when(!moment) },
      { depth: 0, text: 'while anyone is inside', value: `${formatCount(now.inside)} inside` },
      {
        depth: 1,
        text: 'cut the graph into zones for B',
        value: zones ? counted(zones, 'zone') : undefined,
      },
      {
        depth: 1,
        text: 'OneAttempt',
        state: when(!!moment, 'calling'),
        value: moment && `B = ${moment.epoch.B}`,
      },
      { depth: 1, text: 'double B' },
    ],
  };
}

function oneAttempt(situation: Situation): Procedure {
  const { moment } = situation;
  const inPhase = !!moment && moment.color > 0;
  return {
    name: 'OneAttempt',
    lines: [
      { depth: 0, text: 'join zones whose reaches meet' },
      {
        depth: 0,
        text: 'give joined zones different colors',
        value: moment && `d = ${moment.epoch.colors}`,
      },
      {
        depth: 0,
        text: 'for each color i from 1 to d',
        value: inPhase ? `i = ${moment.color}` : undefined,
      },
      {
        depth: 1,
        text: 'SinglePhase',
        state: when(inPhase && moment.stage.kind !== 'backtrack', 'calling'),
      },
      stageLine(situation, 'backtrack', { depth: 1, text: 'whoever is left backtracks' }),
    ],
  };
}

function singlePhase(situation: Situation): Procedure {
  const leaving = situation.now.doing[Activity.Leaving];
  return {
    name: 'SinglePhase',
    lines: [
      { depth: 0, text: 'in a self-sufficient zone of color i' },
      {
        depth: 1,
        text: 'walk to the zone’s own exit',
        state: when(leaving > 0),
        value: leaving > 0 ? counted(leaving, 'agent') : undefined,
      },
      { depth: 0, text: 'in any other zone of color i' },
      stageLine(situation, 'gather', { depth: 1, text: 'gather at the root' }),
      stageLine(situation, 'return', { depth: 1, text: 'plan as if alone, and return' }),
      stageLine(situation, 'walk', { depth: 1, text: 'walk out, skipping idle agents' }),
    ],
  };
}

function swift(situation: Situation): Procedure[] {
  const { now, moment } = situation;
  const free = !!moment && now.doing[Activity.Walking] === now.inside + now.leaving;
  const opening = moment?.stage.kind === 'opening';
  const fallsBack = !!moment && !opening && !free;
  const undo: Line = { depth: 2, text: 'undo every move so far' };
  const main: Procedure = {
    name: 'Swift (ours)',
    lines: [
      {
        depth: 0,
        text: 'for B = 4, 16, 64, …',
        state: when(!moment),
        value: moment && `B = ${moment.epoch.B}`,
      },
      stageLine(situation, 'opening', {
        depth: 1,
        text: 'until step 50 B, follow the group’s own optimum',
      }),
      { depth: 1, text: 'if the group knows that OPT > B' },
      { depth: 2, text: 'keep following it', state: when(free && !opening) },
      { depth: 1, text: 'otherwise' },
      fallsBack ? stageLine(situation, 'undo', undo) : undo,
      { depth: 2, text: 'OneAttempt', state: when(fallsBack && moment.color > 0, 'calling') },
    ],
  };
  return fallsBack ? [main, oneAttempt(situation), singlePhase(situation)] : [main];
}

function nearest({ now }: Situation): Procedure {
  const queuing = now.step === 0 ? 0 : now.inside + now.leaving - now.moving;
  return {
    name: 'Nearest exit',
    lines: [
      { depth: 0, text: 'pick a shortest way out', state: when(now.step === 0) },
      { depth: 0, text: 'until out', value: `${formatCount(now.inside)} inside` },
      {
        depth: 1,
        text: 'step on if the way is clear',
        state: when(now.moving > 0),
        value: counted(now.moving, 'agent'),
      },
      {
        depth: 1,
        text: 'otherwise queue',
        state: when(queuing > 0),
        value: counted(queuing, 'agent'),
      },
    ],
  };
}

function optimal({ now }: Situation): Procedure {
  return {
    name: 'Central planner',
    lines: [
      { depth: 0, text: 'copy the graph once for each step' },
      {
        depth: 0,
        text: 'find a maximum flow to the exits, one agent a copy of a vertex',
        state: when(now.step === 0),
      },
      {
        depth: 0,
        text: 'everyone follows the flow',
        state: when(now.step > 0),
        value: `${formatCount(now.inside)} inside`,
      },
    ],
  };
}

/** The strategy in our own words. The framework's three procedures keep the paper's names. */
export function proceduresOf(strategy: StrategyName, situation: Situation): Procedure[] {
  if (strategy === 'swift') return swift(situation);
  if (strategy === 'nearest') return [nearest(situation)];
  if (strategy === 'optimal') return [optimal(situation)];
  return [evacuation(situation), oneAttempt(situation), singlePhase(situation)];
}
