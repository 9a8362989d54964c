import { bodySteps } from '../core/engine/body-moves.ts';
import type { TraceChunk } from '../core/engine/trace.ts';
import { InputError } from '../core/errors.ts';
import {
  type GridScenario,
  Role,
  rowsOf,
  type Scenario,
  vertexName,
  verticesWith,
} from '../core/graph/scenario.ts';

export function fitsMapf(scenario: Scenario): scenario is GridScenario {
  return scenario.kind === 'grid' && scenario.lattice === 'square';
}

function asSquareGrid(scenario: Scenario): GridScenario {
  if (!fitsMapf(scenario)) throw new InputError('Only a square grid fits a MovingAI map.');
  return scenario;
}

/** The map that the `mapf-visualizer` programs read. It has no place for exits or agents. */
export function mapfMap(scenario: Scenario): string {
  const grid = asSquareGrid(scenario);
  const rows = rowsOf(grid).map((row) => row.replace(/[^#]/g, '.').replaceAll('#', '@'));
  return `type octile\nheight ${grid.height}\nwidth ${grid.width}\nmap\n${rows.join('\n')}\n`;
}

/** A line for each step from 0, quiet ones too, with every body's position. */
export function* mapfSolution(scenario: Scenario, chunks: Iterable<TraceChunk>): Generator<string> {
  const grid = asSquareGrid(scenario);
  const spell = (vertex: number): string => `(${vertexName(grid, vertex)}),`;
  const homebases = Array.from(verticesWith(grid, Role.Homebase));
  const columnOf = new Map(homebases.map((vertex, column) => [vertex, column]));
  const cells = homebases.map(spell);
  let next = 0;
  for (const { step, moves } of bodySteps(grid, chunks)) {
    const line = cells.join('');
    while (next < step) yield `${next++}:${line}\n`;
    for (const { body, to } of moves) cells[columnOf.get(body) as number] = spell(to);
  }
  yield `${next}:${cells.join('')}\n`;
}
