import { describe, expect, it } from 'vitest';
import { generate } from '../experiments/generators.ts';
import { layOut } from './layout.ts';

function unplaced(size, edges) {
  return {
    kind: 'graph',
    ids: Array.from({ length: size }, (_, v) => `v${v}`),
    positions: new Float64Array(2 * size).fill(Number.NaN),
    edges: Int32Array.from(edges),
    roles: new Uint8Array(size),
  };
}

function mesh(side) {
  const edges = [];
  for (let v = 0; v < side * side; v++) {
    if ((v + 1) % side > 0) edges.push(v, v + 1);
    if (v + side < side * side) edges.push(v, v + side);
  }
  return unplaced(side * side, edges);
}

const star = (size) =>
  unplaced(size, Array.from({ length: size - 1 }, (_, v) => [0, v + 1]).flat());
const path = (size) =>
  unplaced(size, Array.from({ length: size - 1 }, (_, v) => [v, v + 1]).flat());
const gap = ({ positions: p }, u, v) =>
  Math.hypot(p[2 * u] - p[2 * v], p[2 * u + 1] - p[2 * v + 1]);

function leastGap(scenario) {
  let least = Infinity;
  for (let v = 0; v < scenario.ids.length; v++) {
    for (let u = 0; u < v; u++) least = Math.min(least, gap(scenario, u, v));
  }
  return least;
}

describe('layOut', () => {
  const tree = generate('tree', { size: 1500, density: 0, exits: 1, seed: 1 });

  it.each([
    ['a star', star(40)],
    ['a path', path(30)],
    ['several components', unplaced(12, [0, 1, 1, 2, 2, 0, 3, 4, 5, 6, 6, 7])],
    ['a star too large for forces', star(1500)],
    ['a tree too large for forces', unplaced(1500, tree.edges)],
  ])('keeps the vertices of %s apart, the same way each time', (_, graph) => {
    const drawn = layOut(graph);
    expect(leastGap(drawn)).toBeGreaterThan(0.6);
    expect(layOut(graph).positions).toEqual(drawn.positions);
  });

  it.each([8, 60])('unfolds a mesh of side %i', (side) => {
    const drawn = layOut(mesh(side));
    const { edges } = drawn;
    const lengths = Array.from({ length: edges.length / 2 }, (_, e) =>
      gap(drawn, edges[2 * e], edges[2 * e + 1]),
    );
    const mean = lengths.reduce((sum, length) => sum + length) / lengths.length;
    expect(gap(drawn, 0, side * side - 1)).toBeGreaterThan((side - 1) * mean);
    expect(gap(drawn, side - 1, side * (side - 1))).toBeGreaterThan((side - 1) * mean);
  });

  it('keeps the positions that exist, and works at their scale', () => {
    const graph = unplaced(5, [0, 1, 1, 2, 3, 4]);
    graph.positions.set([-73.9911, 40.7, -73.9901, 40.7]);
    const drawn = layOut(graph);
    expect([...drawn.positions.subarray(0, 4)]).toEqual([-73.9911, 40.7, -73.9901, 40.7]);
    expect(leastGap(drawn)).toBeGreaterThan(0.0006);
    expect(Math.max(gap(drawn, 1, 2), gap(drawn, 0, 4))).toBeLessThan(0.006);
    expect(layOut(drawn)).toBe(drawn);
  });
});
