import { RuleError } from '../errors.ts';
import { NONE, vertexLabel } from '../graph/graph.ts';
import type { Activity } from './activity.ts';
import { type Alarms, NEVER } from './alarms.ts';
import type { Grouping } from './grouping.ts';
import { Groups } from './groups.ts';
import type { Agent, Group } from './strategy.ts';
import type { World } from './world.ts';

/** The engine's side of a run, which a program must not get at. */
export interface EngineState<Memory> {
  readonly world: World;
  readonly alarms: Alarms;
  readonly grouping: Grouping;
  readonly agents: readonly Agent<Memory>[];
  readonly agentWithId: Int32Array;
}

/** A program's window on one group at a time. Every question and order is checked against it. */
export class GroupView<Memory> implements Group<Memory> {
  step = 0;
  awake: readonly Agent<Memory>[] = [];
  // Private at run time too, since users' strategies are plain JavaScript.
  readonly #engine: EngineState<Memory>;
  #label = NONE;
  /** The first awake member. Most orders are for it, and need no further check. */
  #first = 0;
  #members: readonly Agent<Memory>[] | undefined;
  readonly #everyone: Groups<Agent<Memory>>;
  /** The step that `#everyone` is of. */
  #sortedIn = 0;

  constructor(engine: EngineState<Memory>) {
    this.#engine = engine;
    this.#everyone = new Groups(engine.agents, engine.grouping);
  }

  static open<M>(view: GroupView<M>, awake: Groups<Agent<M>>, index: number): void {
    view.step = view.#engine.world.step;
    view.#label = awake.labels[index];
    view.#first = awake.firsts[index];
    view.#members = undefined;
    view.awake = awake.membersOf(index);
  }

  get members(): readonly Agent<Memory>[] {
    this.#members ??= this.#allGroups().withLabel(this.#label);
    return this.#members;
  }

  memberAt(vertex: number): Agent<Memory> | undefined {
    const { world, grouping, agents } = this.#engine;
    const agent = world.occupant[vertex];
    return agent >= 0 && grouping.groupOf(agent) === this.#label ? agents[agent] : undefined;
  }

  move(agent: Agent<Memory>, to: number): void {
    const member = this.#numberOf(agent);
    this.#engine.grouping.disturb(member);
    this.#engine.world.move(member, to);
  }

  skip(agent: Agent<Memory>, over: readonly number[], to: number): void {
    if (over.length === 0) this.move(agent, to);
    else this.#skip(this.#numberOf(agent), over, to);
  }

  #skip(member: number, over: readonly number[], to: number): void {
    const { world, grouping } = this.#engine;
    for (let i = 0; i < over.length; i++) {
      if (this.memberAt(over[i])) continue;
      const place = vertexLabel(world.graph, over[i]);
      throw new RuleError(
        `Step ${this.step}: no member of the group is on ${place} to be skipped.`,
      );
    }
    grouping.disturb(member);
    world.skip(member, over, to);
  }

  sleep(agent: Agent<Memory>, until: number): void {
    if (!(until > this.#engine.world.step)) {
      throw new RuleError(`Step ${this.step}: an agent cannot sleep until step ${until}.`);
    }
    const member = this.#numberOf(agent);
    this.#engine.grouping.disturb(member);
    this.#engine.alarms.set(member, Math.min(Math.ceil(until), NEVER));
  }

  show(agent: Agent<Memory>, activity: Activity): void {
    this.#engine.world.show(this.#numberOf(agent), activity);
  }

  #numberOf(agent: Agent<Memory>): number {
    return agent === this.#engine.agents[this.#first] ? this.#first : this.#lookUp(agent);
  }

  #lookUp(agent: Agent<Memory>): number {
    const { world, grouping, agents, agentWithId } = this.#engine;
    const member = agentWithId[agent?.id];
    const known = agent !== undefined && agents[member] === agent && world.isInside(member);
    if (known && grouping.groupOf(member) === this.#label) return member;
    throw new RuleError(`Step ${this.step}: an order went to an agent that is not in the group.`);
  }

  /** One pass serves all groups of the step. */
  #allGroups(): Groups<Agent<Memory>> {
    const { world } = this.#engine;
    if (this.#sortedIn !== world.step) {
      this.#sortedIn = world.step;
      this.#everyone.fill(world.inside());
    }
    return this.#everyone;
  }
}
