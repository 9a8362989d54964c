import { basename } from 'node:path';
import { populate } from '../src/core/graph/populate.ts';
import type { Scenario } from '../src/core/graph/scenario.ts';
import { path } from '../src/core/testing/networks.ts';
import { type Case, type Figures, repeated, timed } from './case.ts';
import { city, classroom, open, placed, readMap, town } from './scenarios.ts';
import { baseline, optimum, optimumAlone, record, routesAlone, seeking } from './work.ts';

type Source = () => Scenario | Promise<Scenario>;

function measure(
  source: Source,
  work: (scenario: Scenario) => Figures,
  timer = timed,
): Case['run'] {
  return async () => {
    const scenario = await source();
    return timer(() => work(scenario));
  };
}

const framework = (scenario: Scenario): Figures => record(scenario, 'framework');

function dinicBeside(name: string, source: Source): Case {
  const compare: Case['compare'] = (own, others): Figures => {
    const ours = others.get(name);
    if (!ours) return {};
    const ratio = Number(own.wallMs) / Number(ours.optMs);
    if (own.opt === undefined) return { timesSlowerAtLeast: ratio };
    if (own.opt !== ours.opt) throw new Error(`${name}: OPT ${ours.opt}, but Dinic ${own.opt}.`);
    return { timesSlower: ratio };
  };
  return { name: `${name}/dinic`, run: measure(source, baseline), compare };
}

function growthOver(name: string): Case['compare'] {
  return (own, others): Figures => {
    const small = others.get(name);
    if (!small) return {};
    const growth = (figure: string): number => Number(own[figure]) / Number(small[figure]);
    return { timeGrowth: growth('wallMs'), memoryGrowth: growth('peakMB') };
  };
}

function mapCases(file: string): Case[] {
  const map = basename(file, '.map');
  const crowd = (seed: number) => async () =>
    populate(await readMap(file), { agents: 1000, exits: 8, seed });
  const target = '1 s (ost003d: 0.4 s), and 50 times the baseline';
  return [
    ...[1, 2, 3].map((seed) => ({
      name: `opt/${map}/seed${seed}`,
      target,
      run: measure(crowd(seed), optimum),
    })),
    dinicBeside(`opt/${map}/seed1`, crowd(1)),
    {
      name: `swift/${map}`,
      target: '5 s on den312d',
      run: measure(crowd(1), (scenario) => record(scenario, 'swift')),
    },
  ];
}

export function cases(maps: readonly string[]): Case[] {
  const edit = (scenario: Scenario): Figures => ({ ...framework(scenario), ...optimum(scenario) });
  return [
    { name: 'edit/32', target: '100 ms', run: measure(classroom, edit, repeated) },
    { name: 'opt/32', run: measure(classroom, optimum, repeated) },
    dinicBeside('opt/32', classroom),
    { name: 'opt/packed-64', target: '2 s', run: measure(open(64, 4095, 1), optimum) },
    {
      name: 'opt/path-200k',
      target: '1 GB',
      run: measure(
        placed(() => path(200_000), 1000, 8),
        optimum,
      ),
    },
    { name: 'opt/256', run: measure(town, optimum) },
    { name: 'opt/512', target: '10 s', run: measure(city, optimumAlone) },
    { name: 'routes/512', run: measure(city, routesAlone) },
    {
      name: 'framework/256',
      target: 'first chunk 0.5 s, whole run 10 s, 500 MB',
      run: measure(town, framework),
    },
    { name: 'framework/512', target: '120 s, 1.5 GB', run: measure(city, framework) },
    { name: 'scaling/1x', run: measure(open(128, 2500, 16), framework) },
    {
      name: 'scaling/10x',
      target: '15 times the time and memory',
      run: measure(open(405, 25_000, 160), framework),
      compare: growthOver('scaling/1x'),
    },
    { name: 'seek/256', target: '16 ms a seek', run: () => timed(seeking(town())) },
    ...maps.flatMap(mapCases),
  ];
}
