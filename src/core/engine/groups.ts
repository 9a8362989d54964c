import type { Ints } from '../int-list.ts';
import type { Grouping } from './grouping.ts';

/** Some of the agents, sorted into their groups. It is filled anew in every step. */
export class Groups<Member> {
  count = 0;
  /** For each group, in the order of their first members: its label from `groupOf`, and that member. */
  readonly labels: Int32Array;
  readonly firsts: Int32Array;
  /** Only for groups of more than one. Most are one agent, and those share one list. */
  private readonly lists: Member[][];
  private readonly alone: Member[];
  private readonly sizes: Int32Array;
  /** For each label. It is never cleared, so it counts only if `labels` agrees. */
  private readonly indexOf: Int32Array;

  constructor(
    private readonly agents: readonly Member[],
    private readonly grouping: Grouping,
  ) {
    this.labels = new Int32Array(agents.length);
    this.firsts = new Int32Array(agents.length);
    this.sizes = new Int32Array(agents.length);
    this.lists = new Array(agents.length);
    this.alone = agents.slice(0, 1);
    this.indexOf = new Int32Array(agents.length);
  }

  /** The agents must be ascending. */
  fill({ items, length }: Ints): void {
    const { indexOf, labels, firsts, sizes, grouping } = this;
    let count = 0;
    for (let i = 0; i < length; i++) {
      const label = grouping.groupOf(items[i]);
      const index = indexOf[label];
      if (index < count && labels[index] === label) this.addTo(index, items[i]);
      else {
        indexOf[label] = count;
        labels[count] = label;
        firsts[count] = items[i];
        sizes[count++] = 1;
      }
    }
    this.count = count;
  }

  /** Valid until the next call. */
  membersOf(index: number): readonly Member[] {
    if (this.sizes[index] > 1) return this.lists[index];
    this.alone[0] = this.agents[this.firsts[index]];
    return this.alone;
  }

  withLabel(label: number): readonly Member[] {
    const index = this.indexOf[label];
    return index < this.count && this.labels[index] === label ? this.membersOf(index) : [];
  }

  private addTo(index: number, agent: number): void {
    const { agents, lists } = this;
    if (this.sizes[index]++ > 1) lists[index].push(agents[agent]);
    else lists[index] = [agents[this.firsts[index]], agents[agent]];
  }
}
