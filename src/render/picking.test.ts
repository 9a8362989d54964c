import { expect, it } from 'vitest';
import { NONE } from '../core/graph/graph.ts';
import { LATTICES } from '../core/graph/lattice.ts';
import { gridFromRows } from '../core/graph/scenario.ts';
import { rescale } from './camera.ts';
import { View } from './figure/view.ts';
import { between } from './geometry.ts';
import { pickAgent, pickEdge, pickVertex } from './picking.ts';
import { emptyGrid, frameOf, pathGraph, pictureOf } from './testing/pictures.ts';

const drawnAt = (picture, vertex) => new View(picture.scene, picture).at(vertex);

it.each([
  ...LATTICES.map((lattice) => emptyGrid(lattice, 7, 5)),
  pathGraph([...'abcdef'], { scale: 1e-5, offset: -73 }),
  pathGraph([...'abcdef'], { scale: 1e7 }),
])('picks each vertex where it is drawn, at any zoom (%#)', (scenario) => {
  for (const factor of [0.4, 1, 7.3]) {
    const fitted = pictureOf(scenario);
    const camera = rescale(fitted.camera, fitted, fitted.camera.scale * factor, { x: 123, y: 456 });
    const picture = { ...fitted, camera };
    for (const vertex of scenario.roles.keys()) {
      const { x, y } = drawnAt(picture, vertex);
      expect(pickVertex(picture, { x: x + 4, y: y - 4 })).toBe(vertex);
    }
  }
});

it('picks an edge near its line, and nothing in the open', () => {
  const picture = pictureOf(pathGraph([...'abcd']));
  const { x, y } = between(drawnAt(picture, 1), drawnAt(picture, 2), 0.5);
  expect(pickEdge(picture, { x: x + 5, y })).toBe(1);
  expect(pickEdge(picture, { x: x + 25, y })).toBe(NONE);
  expect(pickVertex(picture, { x, y })).toBe(NONE);
});

it('picks an agent where it has glided to, unless it is gone or hidden', () => {
  const scenario = gridFromRows(['a.aaX']);
  const frame = frameOf([0, 2, 3], [1, 2, 4], [3, 0, 3]);
  const pick = (vertex, fraction, scene) => {
    const picture = pictureOf(scenario, scene, { frame, fraction });
    return pickAgent(picture, drawnAt(picture, vertex));
  };
  expect([0, 1, 2, 3, 4].map((vertex) => pick(vertex, 0.1))).toEqual([0, NONE, 1, 2, NONE]);
  expect([0, 1, 2, 3, 4].map((vertex) => pick(vertex, 1))).toEqual([NONE, 0, 1, NONE, NONE]);
  expect(pick(2, 1, { visibleAgents: [0] })).toBe(NONE);
});
