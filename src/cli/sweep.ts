import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { type Command, InvalidArgumentError } from 'commander';
import { InputError } from '../core/errors.ts';
import { inSweepOrder, runOnLanes } from '../core/experiments/sweep/pool.ts';
import type { SweepRow } from '../core/experiments/sweep/run-case.ts';
import {
  casesOf,
  DEFAULT_SWEEP,
  entrantsOf,
  type Shard,
  type SweepCase,
  type SweepSpec,
} from '../core/experiments/sweep/spec.ts';
import { groupRows, type Spread, variedFactors } from '../core/experiments/sweep/statistics.ts';
import type { Fields } from '../formats/lab/fields.ts';
import {
  readSweepFile,
  sweepFromFields,
  sweepToFields,
  sweepToJson,
} from '../formats/lab/sweep-settings.ts';
import { decodeLink } from '../formats/link.ts';
import { decodeText } from '../formats/text.ts';
import { readBytes } from './files.ts';
import { isModulePath } from './strategy-name.ts';
import { Journal } from './sweep-journal.ts';
import { endProgress, progress, wholeNumber } from './terminal.ts';
import { loadModule } from './user-strategy.ts';

interface SweepOptions {
  readonly shard?: Shard;
  readonly workers: number;
  readonly csv?: string;
  readonly resume?: boolean;
  readonly json?: boolean;
}

function parseShard(text: string): Shard {
  const [index, count] = (/^(\d+)\/(\d+)$/.exec(text) ?? []).slice(1).map(Number);
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError('It must be I/N, with I from 1 to N.');
}

function specFrom(source: string | undefined): SweepSpec {
  if (source === undefined) return DEFAULT_SWEEP;
  if (!/#.*=/.test(source)) return readSweepFile(decodeText(readBytes(source)).text);
  const params = decodeLink(source)?.params;
  if (!params?.sweep) throw new InputError('This link holds no sweep.');
  return sweepFromFields(params);
}

/** Only a flag can name a module, so that opening a sweep file or a link never runs code. */
function splitStrategies(list: string | undefined): { names?: string; modules: string[] } {
  const items = (list ?? '').split(/[,;]/).map((item) => item.trim());
  const words = items.flatMap((item) => (existsSync(item) ? item : item.split(/\s+/)));
  const modules = [...new Set(words.filter(isModulePath))];
  if (modules.length === 0) return { names: list, modules };
  return {
    names: words.filter((word) => word && !isModulePath(word)).join() || undefined,
    modules,
  };
}

function printTable(rows: readonly SweepRow<string>[]): void {
  const factors = variedFactors(rows);
  const show = (spread: Spread | undefined): string =>
    spread
      ? `${+spread.median.toFixed(2)} (${+spread.min.toFixed(2)} to ${+spread.max.toFixed(2)})`
      : '';
  const table = [
    [...factors, 'runs', 'steps / OPT', 'colors', 'past bound', 'errors'],
    ...groupRows(rows).map(({ rows: own, ratio, colors, pastBound, errors }) =>
      [
        ...factors.map((factor) => own[0][factor] ?? ''),
        own.length,
        show(ratio),
        show(colors),
        pastBound,
        errors,
      ].map(String),
    ),
  ];
  const widths = table[0].map((_, i) =>
    table.reduce((most, line) => Math.max(most, line[i].length), 0),
  );
  for (const line of table)
    console.log(
      line
        .map((cell, i) => cell.padEnd(widths[i]))
        .join('  ')
        .trimEnd(),
    );
}

/** Runs the cases on threads, and tells of each one's rows as it finishes. */
async function runCases(
  cases: readonly SweepCase[],
  { strategies, partitions, modules, workers }: SweepSpec & { modules: string[]; workers: number },
  onRows: (rows: readonly SweepRow<string>[]) => void,
): Promise<SweepRow<string>[]> {
  const script = new URL(/* @vite-ignore */ './sweep-worker.js', import.meta.url);
  const threads = Array.from(
    { length: Math.min(workers, cases.length) },
    () => new Worker(script, { workerData: modules }),
  );
  const lanes = threads.map((thread) => async (one: unknown): Promise<SweepRow<string>[]> => {
    thread.postMessage({ one, strategies, partitions });
    return (await once(thread, 'message'))[0];
  });
  let done = 0;
  try {
    return await runOnLanes(cases, lanes, (rows) => {
      onRows(rows);
      done++;
      progress(() => `${done} of ${cases.length} scenarios`);
    });
  } finally {
    await Promise.all(threads.map((thread) => thread.terminate()));
    endProgress();
  }
}

async function sweep(source: string | undefined, options: SweepOptions & Fields): Promise<void> {
  if (options.resume && !options.csv) throw new InputError('--resume needs the file: add --csv.');
  const { names, modules } = splitStrategies(options.strategies);
  const listed = sweepFromFields({ ...(options as Fields), strategies: names }, specFrom(source));
  const onlyModules = names === undefined && modules.length > 0;
  const spec = onlyModules ? { ...listed, strategies: [] } : listed;
  // Here first, so that a module that does not load is reported plainly, and once.
  for (const path of modules) await loadModule(path, { logs: 'nowhere' });
  const cases = casesOf(spec, options.shard);
  const entrants = [...entrantsOf(spec), ...modules.map((strategy) => ({ strategy }))];
  const journal = options.csv ? new Journal(options.csv) : undefined;
  const known = options.resume && journal ? journal.finishedRows(cases, entrants) : [];
  const finished = new Set(known.map((row) => row.case));
  if (finished.size > 0) {
    console.error(`${options.csv} holds ${finished.size} of ${cases.length} scenarios already.`);
  }
  journal?.begin(known);
  const fresh = await runCases(
    cases.filter((one) => !finished.has(one.case)),
    { ...spec, modules, workers: options.workers },
    (more) => journal?.add(more),
  );
  const rows = inSweepOrder([...known, ...fresh]);
  journal?.end(rows);
  if (!options.json) return printTable(rows);
  const settings = { ...sweepToJson(listed), ...(modules.length > 0 && { modules }) };
  console.log(JSON.stringify({ ...settings, shard: options.shard, rows }));
}

export function addSweep(program: Command): void {
  const command = program
    .command('sweep')
    .description('run strategies on every combination of some lists, such as 8,16 or 1-10')
    .argument('[SETTINGS]', 'a sweep file or link, which the flags override');
  const { sweep: _version, ...defaults } = sweepToFields(DEFAULT_SWEEP);
  for (const [name, value] of Object.entries(defaults))
    command.option(
      `--${name} <LIST>`,
      `${name === 'strategies' ? 'names or modules; ' : ''}default: ${value}`,
    );
  command
    .option('--shard <I/N>', 'run only the Ith of N shares, from 1', parseShard)
    .option('--workers <N>', 'threads', wholeNumber(1, 256), availableParallelism())
    .option('--csv <OUT>', 'write one row a run, as the runs finish')
    .option('--resume', 'keep the runs that the --csv file holds, and make only the others')
    .option('--json', 'print JSON')
    .action(sweep);
}
