import fc from 'fast-check';
import { expect, test } from 'vitest';
import { forAll } from './testing/scenarios.ts';
import { formatCount } from './words.ts';

test('counts read as Intl writes them', () => {
  const numbers = fc.oneof(fc.integer({ min: -2000, max: 2000 }), fc.maxSafeInteger(), fc.double());
  // Adding 0 turns -0 into 0, which no count needs a sign for.
  forAll(numbers, 300, (count) =>
    expect(formatCount(count + 0)).toBe(new Intl.NumberFormat('en-US').format(count + 0)),
  );
});
