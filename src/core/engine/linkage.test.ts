import { expect, test } from 'vitest';
import { buildGraph } from '../graph/graph.ts';
import { gridFromRows } from '../graph/scenario.ts';
import { Linkage } from './linkage.ts';

test('a linkage forgets its contacts however often it is cleared', () => {
  // With room for so many agents, its numbers run out every 1,024 steps.
  const linkage = new Linkage(buildGraph(gridFromRows(['.....X'])), 2 ** 20);
  const both = { items: Int32Array.of(0, 1), length: 2 };
  for (let step = 0; step < 5000; step++) {
    const isNear = step % 3 === 0;
    linkage.clear();
    linkage.add(both, Int32Array.of(0, isNear ? 2 : 3));
    expect(linkage.find(1)).toBe(isNear ? 0 : 1);
  }
});
