import { RuleError } from '../errors.ts';
import type { Instance } from '../graph/instance.ts';
import { withoutWaits } from '../graph/walks.ts';
import { Activity } from './activity.ts';
import { Run } from './run.ts';
import type { AgentReport } from './strategy.ts';
import type { RunOptions } from './world.ts';

/** Plays a central planner's routes, under the same referee as any distributed strategy. */
export class ScheduledRun extends Run {
  private readonly routes: readonly Int32Array[];
  private readonly homebases: Int32Array;

  /** `routes[agent][t]` is the agent's vertex after step t. */
  constructor(instance: Instance, routes: readonly Int32Array[], options: RunOptions) {
    super(instance, options);
    this.routes = routes;
    this.homebases = instance.homebases;
  }

  advance(until: number = Number.POSITIVE_INFINITY): void {
    if (this.done || until <= this.step) return;
    const { world } = this;
    const step = ++world.step;
    const { items, length } = world.inside();
    for (let i = 0; i < length; i++) {
      const agent = items[i];
      const route = this.routes[agent];
      if (step >= route.length) throw new RuleError(`Step ${step}: a route ends short of an exit.`);
      if (step === 1) world.show(agent, Activity.Walking);
      if (route[step] !== world.positions[agent]) world.move(agent, route[step]);
    }
    world.commit();
  }

  describe(homebase: number): AgentReport | undefined {
    const agent = this.agentWithId[homebase];
    if (!(agent >= 0 && this.world.isInside(agent))) return undefined;
    const route = this.routes[agent];
    const waits = this.step === 0 || route[this.step] === route[this.step - 1];
    const leaving = `leaves in step ${route.length - 1}`;
    return {
      doing: waits
        ? `It waits as the central planner told it to, and ${leaving}.`
        : `It follows the central planner’s route, and ${leaving}.`,
      knows: Array.from(this.homebases).filter((other) => other !== homebase),
      route: withoutWaits(route, this.step),
    };
  }
}
