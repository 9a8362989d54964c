// The model written out plainly, with none of the engine's code, as an oracle for it.
import assert from 'node:assert/strict';
import { bodySteps } from '../engine/body-moves.ts';
import { Role } from '../graph/scenario.ts';

export function adjacencyOf(scenario) {
  const { roles, width, height, lattice } = scenario;
  const lists = Array.from(roles, () => []);
  const join = (u, v) => {
    if (roles[u] === Role.Wall || roles[v] === Role.Wall) return;
    lists[u].push(v);
    lists[v].push(u);
  };
  if (scenario.kind === 'graph') {
    for (let i = 0; i < scenario.edges.length; i += 2)
      join(scenario.edges[i], scenario.edges[i + 1]);
    return lists;
  }
  roles.forEach((_, u) => {
    const [x, y] = [u % width, Math.floor(u / width)];
    const targets = [[x + 1, y]];
    if (lattice !== 'hexagonal' || (x + y) % 2 === 0) targets.push([x, y + 1]);
    if (lattice === 'triangular') targets.push([y % 2 ? x + 1 : x - 1, y + 1]);
    for (const [i, j] of targets) if (i >= 0 && i < width && j < height) join(u, j * width + i);
  });
  return lists;
}

/** The groups of the agents on `vertices`, each as a sorted list of vertices. */
export function plainGroups(adjacency, vertices) {
  const left = new Set(vertices);
  const groups = [];
  for (const first of left) {
    const group = [first];
    left.delete(first);
    for (const u of group) {
      const near = adjacency[u].flatMap((v) => [v, ...adjacency[v]]);
      group.push(...near.filter((v) => left.delete(v)));
    }
    groups.push(group.sort((a, b) => a - b));
  }
  return groups;
}

/** Replays the bodies' moves, asserts that they are legal and complete, and gives the last step. */
export function assertEvacuates(scenario, chunks) {
  const adjacency = adjacencyOf(scenario);
  const inside = new Map();
  scenario.roles.forEach((role, v) => {
    if (role === Role.Homebase) inside.set(v, v);
  });
  let last = 0;
  for (const { step, moves } of bodySteps(scenario, chunks)) {
    assert.ok(step > last, 'steps ascend');
    assert.equal(new Set(moves.map(({ body }) => body)).size, moves.length, 'one move a body');
    for (const { body, to } of moves) {
      assert.ok(adjacency[inside.get(body)].includes(to), `step ${step}: a move follows an edge`);
      inside.set(body, to);
    }
    assert.equal(new Set(inside.values()).size, inside.size, `step ${step}: no shared vertex`);
    for (const { body, to } of moves) if (scenario.roles[to] === Role.Exit) inside.delete(body);
    last = step;
  }
  assert.equal(inside.size, 0, 'everyone leaves');
  return last;
}
