import { Activity } from '../../core/engine/activity.ts';
import type { Frame } from '../../core/engine/replay.ts';
import type { Moment } from '../../core/engine/timetable.ts';
import { Role, type Scenario } from '../../core/graph/scenario.ts';
import type { StrategyName } from '../../core/strategies/catalog.ts';
import { counted } from '../../core/words.ts';

/** What a step's frame shows, in numbers. */
export interface Tally {
  readonly step: number;
  readonly agents: number;
  /** Still inside after the step. */
  readonly inside: number;
  readonly moving: number;
  readonly leaving: number;
  readonly skips: number;
  /** Indexed by activity, over those who began the step inside. */
  readonly doing: readonly number[];
}

export function tally({ roles }: Scenario, frame: Frame): Tally {
  const { step, from, to, activities } = frame;
  const doing = [0, 0, 0, 0, 0, 0];
  let moving = 0;
  let leaving = 0;
  for (let agent = 0; agent < from.length; agent++) {
    if (roles[from[agent]] === Role.Exit) continue;
    doing[activities[agent]]++;
    if (from[agent] !== to[agent]) moving++;
    if (roles[to[agent]] === Role.Exit) leaving++;
  }
  const agents = from.length;
  return {
    step,
    agents,
    inside: agents - frame.out,
    moving,
    leaving,
    skips: frame.skips.length,
    doing,
  };
}

/** "1 agent walks", "3 agents walk". */
function agents(count: number, verb: string, singular = `${verb}s`): string {
  return `${counted(count, 'agent')} ${count === 1 ? singular : verb}`;
}

function andLeave({ leaving }: Tally): string {
  return leaving === 0
    ? ''
    : `, and ${leaving.toLocaleString('en-US')} ${leaving === 1 ? 'gets' : 'get'} out`;
}

/** One plain sentence on the step just made. */
export function narrate(strategy: StrategyName, now: Tally, moment: Moment | undefined): string {
  if (now.step === 0) {
    return strategy === 'optimal'
      ? `A central planner sees ${counted(now.agents, 'agent')} and has worked out the fastest way to get all out.`
      : `${agents(now.agents, 'know')} the map and the exits, but not who else is inside.`;
  }
  if (now.inside === 0) return `Everyone is out, after ${counted(now.step, 'step')}.`;
  if (strategy === 'optimal')
    return `${agents(now.moving, 'move')} by the central plan${andLeave(now)}.`;
  if (strategy === 'nearest' || !moment) {
    const queue = now.inside + now.leaving - now.moving;
    const queuing = queue > 0 ? ` while ${agents(queue, 'queue')}` : '';
    return `${agents(now.moving, 'head')} for the nearest exit${queuing}${andLeave(now)}.`;
  }
  return strategy === 'swift' ? narrateSwift(now, moment) : narratePhase(now, moment);
}

function narrateSwift(now: Tally, moment: Moment): string {
  const { stage, epoch } = moment;
  if (stage.kind === 'opening') {
    return `Each group follows the best plan for its own members: ${agents(now.moving, 'move')}${andLeave(now)}.`;
  }
  if (now.doing[Activity.Walking] === now.inside + now.leaving) {
    return `All know that OPT is more than ${epoch.B}, so they pass over this epoch and walk on${andLeave(now)}.`;
  }
  if (stage.kind !== 'undo') return narratePhase(now, moment);
  return `${agents(now.doing[Activity.Backtracking], 'undo', 'undoes')} every move so far, to fall back on the framework with B = ${epoch.B}.`;
}

function narratePhase(now: Tally, { color, stage, epoch }: Moment): string {
  const { doing, moving, step } = now;
  const active = now.inside + now.leaving - doing[Activity.Idle];
  const zones = `zones of color ${color}`;
  const walk = `${counted(moving, 'agent')} of color ${color} ${moving === 1 ? 'walks' : 'walk'}`;
  if (active === 0) {
    return `Nobody is in the ${zones}, but the others cannot know that, so all wait out the phase.`;
  }
  if (doing[Activity.Leaving] > 0) {
    return `${agents(doing[Activity.Leaving], 'walk')} straight to the exits of self-sufficient zones${andLeave(now)}.`;
  }
  if (stage.kind === 'gather') {
    return moving > 0
      ? `${walk} towards the zone’s root, to find out who else is there.`
      : `The agents in the ${zones} have gathered, and wait out the ${epoch.B} steps in case more are coming.`;
  }
  if (stage.kind === 'return') {
    if (step === stage.start + 1)
      return 'Each gathered group plans the fastest way out for its own members, and starts home.';
    return moving > 0
      ? `With a plan in hand, ${agents(moving, 'retrace')} the way back to where the plan begins.`
      : 'The plans are made. The way home mirrors the gathering, which had no move in this step.';
  }
  if (stage.kind === 'walk') {
    if (moving === 0)
      return `The walkers of color ${color} have no move in this step of their plans.`;
    const skipping = now.skips > 0 ? `, ${now.skips} of them over idle agents` : '';
    return `${walk} as planned${now.skips === moving ? ', skipping idle agents' : skipping}${andLeave(now)}.`;
  }
  if (doing[Activity.Walking] > 0)
    return `Held up on a plan that gets the whole zone out, ${agents(doing[Activity.Walking], 'walk')} on instead of turning back${andLeave(now)}.`;
  return `${epoch.B} steps were not enough: ${agents(active, 'backtrack')} and will try again with B = ${2 * epoch.B}.`;
}
