import { loneExitTrap } from '../core/experiments/floor-plans.ts';
import { populate } from '../core/graph/populate.ts';
import { gridFromRows, type Scenario } from '../core/graph/scenario.ts';
import type { StrategyName } from '../core/strategies/catalog.ts';

export interface Example {
  readonly label: string;
  readonly strategy?: StrategyName;
  readonly compare?: StrategyName;
  build(): Scenario;
}

function rows(name: string, ...lines: string[]): Example {
  return { label: name, build: () => gridFromRows(lines, 'square', name) };
}

function hall(
  label: string,
  lattice: 'square' | 'triangular' | 'hexagonal',
  width: number,
  height: number,
  agents: number,
): Example {
  const floor = (): Scenario => gridFromRows(Array(height).fill('.'.repeat(width)), lattice, label);
  return {
    label,
    build: () => populate(floor(), { agents, exits: Math.ceil(agents / 25) + 1, seed: 3 }),
  };
}

export const EXAMPLES: readonly Example[] = [
  rows('A small hall', '.......X', '.a...a..', 'a..a.aa.', '........', '.aa..a..', 'X.a....a'),
  rows(
    'Three rooms',
    'aa...#.....#...X',
    '.a...#..a..#....',
    '...a....a.......',
    'a....#.....#..a.',
    '##.#####.#####.#',
    '....a.......a...',
    'X.......a.......',
  ),
  rows(
    'A wall of exits',
    'aaaaXaaaaaaaaaaa',
    'aaaaaXaaaaaaaaaa',
    'aaaaaaXaaaaaaaaa',
    'aaaaaaaXaaaaaaaa',
    'aaaaaaaaaaaaaaaa',
    'aaaaaaaaaaaaaaaa',
    'aaaaaaaaaaaaaaaa',
    'aaaaaaaaaaaaaaaa',
  ),
  {
    label: 'The nearest-exit trap',
    strategy: 'nearest',
    compare: 'swift',
    build: () => ({ ...loneExitTrap(5), name: 'The nearest-exit trap' }),
  },
  hall('A triangular grid', 'triangular', 14, 11, 30),
  hall('A hexagonal grid', 'hexagonal', 22, 9, 30),
  hall('A crowd of 600', 'square', 56, 40, 600),
];
