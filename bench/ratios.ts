// Prints steps / OPT as a Markdown table, on the test vectors or on maps: npx tsx bench/ratios.ts [MAP...]
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { spreadOf } from '../src/core/experiments/sweep/statistics.ts';
import {
  buildInstance,
  populate,
  runToEnd,
  type Scenario,
  type StrategyName,
  solveOptimum,
} from '../src/core/index.ts';
import { VECTORS } from '../src/core/testing/vectors.ts';
import { readInput } from '../src/formats/read.ts';

async function filled(name: string): Promise<Scenario[]> {
  const input = await readInput({ name, bytes: readFileSync(name) });
  if (input.kind !== 'scenario') throw new Error(`${name} holds no map.`);
  return [200, 300, 400].flatMap((agents) =>
    [2, 4, 8, 16].flatMap((exits) =>
      [1, 2, 3].map((seed) => populate(input.scenario, { agents, exits, seed })),
    ),
  );
}

function report(label: string, scenarios: Scenario[], strategies: StrategyName[]): void {
  const instances = scenarios.map(buildInstance);
  const opts = instances.map(({ graph, homebases }) => solveOptimum(graph, homebases).opt);
  for (const strategy of strategies) {
    const spread = spreadOf(
      instances.map((each, i) => runToEnd(each, strategy, { record: false }).step / opts[i]),
    );
    console.log(
      `| ${label} | \`${strategy}\` | ${spread?.median.toFixed(2)} | ${spread?.max.toFixed(2)} |`,
    );
  }
}

const maps = process.argv.slice(2);
console.log('| Scenarios | Strategy | Median | Worst |\n|---|---|--:|--:|');
if (maps.length === 0)
  report(
    'test vectors',
    VECTORS.map(({ scenario }) => scenario),
    ['framework', 'nearest', 'swift'],
  );
for (const map of maps) report(basename(map, '.map'), await filled(map), ['nearest', 'swift']);
