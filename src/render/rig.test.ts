import { expect, it } from 'vitest';
import { toWorld, visibleBox } from './camera.ts';
import { overlap } from './geometry.ts';
import { isNotch } from './gestures.ts';
import { Rig } from './rig.ts';
import { emptyGrid, pathGraph } from './testing/pictures.ts';

function rigOf(scenario) {
  const rig = new Rig(scenario);
  rig.resize({ width: 800, height: 600 });
  return rig;
}

it('fits on resize until the user moves', () => {
  const rig = rigOf(emptyGrid('square', 40, 10));
  rig.resize({ width: 400, height: 600 });
  expect(rig.camera).toEqual({ x: 20, y: 5, scale: (400 - 2 * 16) / 40, fitted: true });
  rig.zoomBy(2, { x: 200, y: 300 });
  const moved = rig.camera;
  rig.resize({ width: 900, height: 900 });
  expect(rig.camera).toBe(moved);
});

it('zooms around the pointer, and never loses the map', () => {
  const rig = rigOf(emptyGrid('square', 40, 30));
  const pointer = { x: 200, y: 450 };
  const before = toWorld(rig.camera, rig.size, pointer);
  rig.zoomBy(3, pointer);
  expect(toWorld(rig.camera, rig.size, pointer)).toEqual({
    x: expect.closeTo(before.x),
    y: expect.closeTo(before.y),
  });
  rig.moveTo({ x: 1e6, y: -1e6 });
  expect(
    overlap(visibleBox(rig.camera, rig.size), { left: 0, top: 0, right: 40, bottom: 30 }),
  ).toBe(true);
});

it('holds still through an edit, and fits another map', () => {
  const graph = pathGraph([...'abcd']);
  const rig = rigOf(graph);
  const { camera } = rig;
  rig.setScenario({ ...graph, positions: graph.positions.with(2, 50) });
  rig.setScenario(graph);
  rig.setScenario(pathGraph([...'abcde']));
  expect(rig.camera).toBe(camera);
  rig.setScenario(pathGraph([...'abcde'], { scale: 100 }));
  expect(rig.camera.x).toBeCloseTo(200);
});

it('tells a wheel from a trackpad', () => {
  expect(isNotch({ deltaMode: 0, deltaX: 0, deltaY: -100 })).toBe(true);
  expect(isNotch({ deltaMode: 1, deltaX: 0, deltaY: 3 })).toBe(true);
  expect(isNotch({ deltaMode: 0, deltaX: 0, deltaY: 4 })).toBe(false);
  expect(isNotch({ deltaMode: 0, deltaX: 2, deltaY: 80 })).toBe(false);
});
