// Whole `run` commands on crowds and hubs: start-up, reading, OPT, the run and its bound.
// They measure the built command line, so `npm run build` comes first. EVAC_LAB names another build.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { populate } from '../src/core/graph/populate.ts';
import type { Scenario } from '../src/core/graph/scenario.ts';
import { path, scaleFree, star } from '../src/core/testing/networks.ts';
import { writeScenario } from '../src/formats/scenario-json.ts';
import type { Case, Figures } from './case.ts';
import { open, placed, readMap } from './scenarios.ts';

type Source = () => Scenario | Promise<Scenario>;

const COMMAND = process.env.EVAC_LAB ?? fileURLToPath(new URL('../lib/cli.js', import.meta.url));
/** Loaded into the command, to print what it has used as a last line. */
const METER = `data:text/javascript,process.on('exit', () => console.log(JSON.stringify(process.resourceUsage())))`;

function runOnce(file: string, strategy: string): Figures {
  const start = performance.now();
  const flags = ['--import', METER, COMMAND, 'run', file, '--strategy', strategy, '--json'];
  const output = execFileSync(process.execPath, flags, { encoding: 'utf8', maxBuffer: 2 ** 26 });
  const wallMs = performance.now() - start;
  const [{ steps, opt, ratio }, used] = output
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const cpuMs = (used.userCPUTime + used.systemCPUTime) / 1000;
  return { wallMs, cpuMs, steps, opt, ratio: ratio.toFixed(2), peakMB: used.maxRSS / 1024 };
}

/** The median of `times` runs. */
function command(source: Source, strategy: string, times = 1): Case['run'] {
  return async () => {
    const folder = mkdtempSync(join(tmpdir(), 'evac-lab-'));
    try {
      const file = join(folder, 'scenario.json');
      writeFileSync(file, writeScenario(await source()));
      const runs = Array.from({ length: times }, () => runOnce(file, strategy));
      return runs.sort((a, b) => Number(a.wallMs) - Number(b.wallMs))[times >> 1];
    } finally {
      rmSync(folder, { recursive: true });
    }
  };
}

function timesAsLongAs(name: string): Case['compare'] {
  return (own, others): Figures => {
    const other = others.get(name);
    if (!other) return {};
    const times = (figure: string): number => Number(own[figure]) / Number(other[figure]);
    return { timesAsLong: times('wallMs'), timesTheCpu: times('cpuMs') };
  };
}

/** A graph of 5,000 vertices, and then one with ten times the vertices, agents and exits. */
function tenfold(graph: string, ofSize: (size: number) => Source): Case[] {
  return ['framework', 'swift'].flatMap((strategy) => {
    const name = `run/${strategy}/${graph}`;
    const target = '5 s, and 15 times as long';
    const compare = timesAsLongAs(`${name}-5k`);
    return [
      { name: `${name}-5k`, run: command(ofSize(5000), strategy) },
      { name: `${name}-50k`, target, run: command(ofSize(50_000), strategy), compare },
    ];
  });
}

function mapCases(file: string): Case[] {
  const map = basename(file, '.map');
  const crowd = (agents: number) => async () =>
    populate(await readMap(file), { agents, exits: 8, seed: 1 });
  const target = map === 'ost003d' ? '1.5 times as fast as version 1.0.0' : undefined;
  const small = { name: `run/optimal/${map}`, target, run: command(crowd(1000), 'optimal', 9) };
  if (map !== 'Berlin_1_256') return [small];
  const optimal = { name: `run/optimal/${map}-10k`, run: command(crowd(10_000), 'optimal', 3) };
  const swift = {
    name: `run/swift/${map}-10k`,
    target: '3 times as long',
    run: command(crowd(10_000), 'swift', 3),
    compare: timesAsLongAs(optimal.name),
  };
  return [small, optimal, swift];
}

export function crowdCases(maps: readonly string[]): Case[] {
  const corridor = placed(() => path(50_000), 1000, 8);
  return [
    {
      name: 'run/swift/256',
      target: '8 s, and a ratio of 1.3',
      run: command(open(256, 10_000, 60), 'swift', 3),
    },
    ...tenfold('star', (size) => placed(() => star(size), size / 10)),
    ...tenfold('scale-free', (size) => placed(() => scaleFree(size), size / 10, size / 1250)),
    { name: 'run/framework/path-50k', target: '5 s', run: command(corridor, 'framework', 5) },
    ...maps.flatMap(mapCases),
  ];
}
