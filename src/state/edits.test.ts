import { expect, test } from 'vitest';
import { gridFromRows, rowsOf } from '../core/graph/scenario.ts';
import { scenarioFromJson, scenarioToJson } from '../formats/scenario-json.ts';
import { resized, toggledEdge, withoutVertex, withVertex } from './edits.ts';

const path = scenarioFromJson({
  version: 1,
  nodes: ['1', '2', '3'].map((id, x) => ({ id, x, y: 0 })),
  edges: ['12', '23'].map((ends) => [...ends]),
  exits: ['3'],
  homebases: ['1'],
});

test('resizing keeps the top left corner', () => {
  const size = { lattice: 'square', width: 2, height: 3 };
  expect(rowsOf(resized(gridFromRows(['a.X', '#aa']), size))).toEqual(['a.', '#a', '..']);
});

test('a deleted vertex takes only its own edges and mark, and new names are unused ones', () => {
  const json = scenarioToJson(withVertex(withoutVertex(path, 0), 5, 5));
  expect(json).toMatchObject({ edges: [['2', '3']], exits: ['3'], homebases: [] });
  expect(json.nodes.map(({ id }) => id)).toEqual(['2', '3', '4']);
});

test('an edge is toggled from either end', () => {
  expect([...toggledEdge(toggledEdge(path, 0, 2), 1, 0).edges]).toEqual([1, 2, 0, 2]);
});
