import assert from 'node:assert/strict';
import { neighbors } from '../../graph/graph.ts';

/** Walks the time-expanded network, layer by layer, with the gates closed in their steps. */
export function checkCut(graph, starts, { opt, curve, bottleneck }) {
  const { kind, deadline, agents, capacity, gates, region } = bottleneck;
  const closed = new Set(gates.flatMap(({ vertex, steps }) => steps.map((t) => `${vertex} ${t}`)));
  assert.equal(deadline, opt - 1);
  assert.equal(capacity, closed.size);
  assert.equal(new Set(agents).size, agents.length);
  assert.ok(agents.every((agent) => starts.includes(agent)));
  assert.ok(capacity < agents.length, 'the cut is too small for those behind it');
  if (kind === 'capacity') {
    assert.equal(starts.length - agents.length + capacity, curve[deadline - 1], 'a minimum cut');
    assert.ok(!region.some((v) => graph.isExit[v]), 'no exit is behind the gates');
  }
  let layer = [...agents];
  for (let t = 1; t <= deadline; t++) {
    const reached = new Set(layer.flatMap((v) => [v, ...neighbors(graph, v)]));
    layer = [...reached].filter((v) => !closed.has(`${v} ${t}`));
    assert.ok(!layer.some((v) => graph.isExit[v]), 'nobody gets round the cut');
  }
}
