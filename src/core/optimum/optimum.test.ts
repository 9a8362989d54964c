import { describe, expect, it } from 'vitest';
import { buildInstance } from '../graph/instance.ts';
import { VECTORS } from '../testing/vectors.ts';
import { planRoutes, solveOptimum } from './optimum.ts';
import { checkRoutes } from './testing/check-routes.ts';

describe('the optimum', () => {
  it.each(VECTORS)('equals LEMON on $name', ({ scenario, opt, curve }) => {
    const { graph, homebases } = buildInstance(scenario);
    const optimum = solveOptimum(graph, homebases);
    expect(optimum).toMatchObject({ opt, curve });
    expect(checkRoutes(graph, homebases, optimum.routes)).toEqual(curve);
    const horizon = Math.ceil(opt / 2);
    const plan = planRoutes(graph, homebases, horizon);
    expect(checkRoutes(graph, homebases, plan, horizon)).toEqual(curve.slice(0, horizon));
  });
});
