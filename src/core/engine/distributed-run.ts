import { LimitError, RuleError } from '../errors.ts';
import type { Instance } from '../graph/instance.ts';
import type { IntList } from '../int-list.ts';
import { LIMITS } from '../limits.ts';
import { formatCount } from '../words.ts';
import { Alarms, NEVER } from './alarms.ts';
import { GroupView } from './group-view.ts';
import { Grouping } from './grouping.ts';
import { Groups } from './groups.ts';
import { Run } from './run.ts';
import type { Agent, AgentReport, Guarantee, Program, Strategy } from './strategy.ts';
import type { Epoch } from './timetable.ts';
import type { RunOptions } from './world.ts';

/** Runs a program once a step for each group that has an awake member. */
export class DistributedRun<Memory> extends Run {
  private readonly program: Program<Memory>;
  private readonly agents: { readonly id: number; at: number; readonly memory: Memory }[];
  private readonly alarms: Alarms;
  private readonly grouping: Grouping;
  private readonly awake: Groups<Agent<Memory>>;
  private readonly view: GroupView<Memory>;

  constructor(instance: Instance, strategy: Strategy<Memory>, options: RunOptions) {
    super(instance, options);
    const { world, agentWithId } = this;
    const program = strategy(instance.graph);
    const agents = Array.from(instance.homebases, (id) => ({
      id,
      at: id,
      memory: program.memory(id),
    }));
    const alarms = new Alarms(world.size);
    const grouping = new Grouping(world, alarms);
    this.program = program;
    this.agents = agents;
    this.alarms = alarms;
    this.grouping = grouping;
    this.awake = new Groups(agents, grouping);
    this.view = new GroupView({ world, alarms, grouping, agents, agentWithId });
  }

  advance(until: number = NEVER): void {
    if (this.done || until <= this.step) return;
    const next = this.alarms.next();
    if (next === NEVER) {
      throw new RuleError(`After step ${this.step} every agent that is left sleeps for good.`);
    }
    if (next >= LIMITS.steps) {
      throw new LimitError(`The run passed the limit of ${formatCount(LIMITS.steps)} steps.`);
    }
    if (next <= until) this.makeStep(next);
    else this.world.step = until;
  }

  describe(homebase: number): AgentReport | undefined {
    const agent = this.agentWithId[homebase];
    if (!(agent >= 0 && this.world.isInside(agent))) return undefined;
    return this.program.describe?.(this.agents[agent], this.step);
  }

  override epochs(): readonly Epoch[] {
    return this.program.epochs?.(Math.max(1, this.step)) ?? [];
  }

  override guarantee(opt: number): Guarantee | undefined {
    return this.program.guarantee?.(opt);
  }

  private makeStep(step: number): void {
    const { world, alarms, view } = this;
    world.step = step;
    const awake = alarms.ring();
    if (awake.length === 0) return;
    this.grouping.update(step, awake.length);
    const groups = this.awake;
    groups.fill(awake);
    for (let i = 0; i < groups.count; i++) {
      GroupView.open(view, groups, i);
      this.program.act(view);
    }
    this.follow(world.commit());
    alarms.keepAwake(step);
  }

  private follow({ items, length }: IntList): void {
    const { agents, alarms } = this;
    const { positions, graph } = this.world;
    for (let i = 0; i < length; i++) {
      const at = positions[items[i]];
      agents[items[i]].at = at;
      if (graph.isExit[at]) alarms.set(items[i], NEVER);
    }
  }
}
