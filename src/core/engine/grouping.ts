import { IntList } from '../int-list.ts';
import type { Alarms } from './alarms.ts';
import { Linkage } from './linkage.ts';
import type { World } from './world.ts';

/** The sleepers are sorted out again after this many links for each agent. */
const LINKS_PER_REVIEW = 8;

/**
 * The exact groups of a step. In a dense crowd one group holds nearly everyone, most of them asleep
 * for whole phases, so those are linked once as a base, and only the loose rest in every step.
 */
export class Grouping {
  private readonly world: World;
  private readonly alarms: Alarms;
  private readonly resting: Linkage;
  private readonly current: Linkage;
  private readonly loose = new IntList();
  private readonly sleepers = new IntList();
  private readonly isResting: Uint8Array;
  /** No resting agent wakes or moves before this step. */
  private restsUntil = 0;
  private links = 0;

  constructor(world: World, alarms: Alarms) {
    this.world = world;
    this.alarms = alarms;
    this.resting = new Linkage(world.graph, world.size);
    this.current = new Linkage(world.graph, world.size, this.resting);
    this.isResting = new Uint8Array(world.size);
  }

  update(step: number, awake: number): void {
    const { world, loose, current } = this;
    if (step >= this.restsUntil || this.links > LINKS_PER_REVIEW * world.size) this.review(awake);
    current.clear();
    current.add(loose, world.positions);
    this.links += loose.length;
  }

  /** The same number for all members of a group, and for nobody else. */
  groupOf(agent: number): number {
    return this.current.find(this.resting.find(agent));
  }

  /** To be called when an agent is moved or woken by its group. */
  disturb(agent: number): void {
    if (this.isResting[agent]) this.restsUntil = 0;
  }

  private review(awake: number): void {
    const { world, alarms } = this;
    // Loose sleepers cost links in every step, and few of them cost a review soon. A root balances that.
    this.restsUntil = alarms.stepPassing(Math.max(awake / 2, Math.sqrt(world.size)));
    this.links = 0;
    this.loose.length = this.sleepers.length = 0;
    this.resting.clear();
    const { items, length } = world.inside();
    for (let i = 0; i < length; i++) {
      const agent = items[i];
      this.isResting[agent] = Number(alarms.wakeAt[agent] >= this.restsUntil);
      if (this.isResting[agent]) this.sleepers.push(agent);
      else this.loose.push(agent);
    }
    this.resting.add(this.sleepers, world.positions);
  }
}
