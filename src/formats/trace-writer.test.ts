import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { buildInstance } from '../core/graph/instance.ts';
import { vertexName } from '../core/graph/scenario.ts';
import { runToEnd } from '../core/run.ts';
import { adjacencyOf } from '../core/testing/model.ts';
import { FAMILIES, forAll } from '../core/testing/scenarios.ts';
import { scenarioFromJson } from './scenario-json.ts';
import { traceCsv, traceJson } from './trace-writer.ts';

function written(writer, scenario) {
  const chunks = runToEnd(buildInstance(scenario), 'framework').takeChunks();
  return [...writer(scenario, chunks)].join('');
}

test.each(FAMILIES)('on %s the written moves are legal and empty the map', (_, scenarios) => {
  forAll(scenarios, 8, (scenario) => {
    const { graph, homebases } = buildInstance(scenario);
    const adjacency = adjacencyOf(scenario);
    const vertexOf = new Map(Array.from(scenario.roles, (_, v) => [vertexName(scenario, v), v]));
    const bodies = new Map(Array.from(homebases, (v) => [vertexName(scenario, v), v]));
    const { steps, moves } = JSON.parse(written(traceJson, scenario));
    moves.forEach(([step, body, to], i) => {
      expect([...adjacency[bodies.get(body)]]).toContain(vertexOf.get(to));
      bodies.set(body, vertexOf.get(to));
      if (moves[i + 1]?.[0] === step) return;
      expect(new Set(bodies.values()).size).toBe(bodies.size);
      for (const [name, at] of bodies) if (graph.isExit[at]) bodies.delete(name);
    });
    expect([bodies.size, moves.at(-1)[0]]).toEqual([0, steps]);
  });
});

test('a name stays text in CSV', () => {
  const ids = ['=1+1', 'a "b", c'];
  const nodes = ids.map((id) => ({ id }));
  const json = { version: 1, nodes, edges: [ids], homebases: [ids[0]], exits: [ids[1]] };
  const { data } = Papa.parse(written(traceCsv, scenarioFromJson(json)).trim());
  expect(data).toEqual([
    ['step', 'agent', 'from', 'to', 'memory'],
    ['5', "'=1+1", "'=1+1", ids[1], "'=1+1"],
  ]);
});
