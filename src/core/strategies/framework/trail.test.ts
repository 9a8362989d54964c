import fc from 'fast-check';
import { expect, test } from 'vitest';
import { forAll } from '../../testing/scenarios.ts';
import { Trail } from './trail.ts';

test('a trail gives back its moves, waits and skips, forwards and backwards', () => {
  const move = fc.record({
    wait: fc.nat(2),
    from: fc.nat(3),
    over: fc.array(fc.nat(9), { maxLength: 2 }),
  });
  forAll(fc.array(move, { maxLength: 40, size: 'max' }), 100, (moves) => {
    const trail = new Trail();
    let step = 0;
    const footprints = moves.map(({ wait, from, over }) => {
      step += 1 + wait;
      trail.push(step, from, over);
      return { step, from, over };
    });
    expect(trail.footprints()).toEqual(footprints);
    for (const { step, from, over } of footprints.reverse()) {
      expect([trail.lastStep, trail.takeSkipped(), trail.pop()]).toEqual([
        step,
        over.toReversed(),
        from,
      ]);
    }
    expect(trail.lastStep).toBe(0);
  });
});
