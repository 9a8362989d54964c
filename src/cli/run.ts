import { type Command, Option } from 'commander';
import type { Run } from '../core/engine/run.ts';
import { ScheduledRun } from '../core/engine/scheduled-run.ts';
import { InputError, RuleError } from '../core/errors.ts';
import { buildGraph, type Graph } from '../core/graph/graph.ts';
import { findObstacle } from '../core/graph/instance.ts';
import { populate } from '../core/graph/populate.ts';
import { Role, type Scenario, verticesWith } from '../core/graph/scenario.ts';
import {
  DEFAULT_STRATEGY,
  guideOf,
  STRATEGY_NAMES,
  type StrategyName,
} from '../core/strategies/catalog.ts';
import {
  DEFAULT_PARTITION,
  PARTITION_NAMES,
  type PartitionName,
} from '../core/strategies/framework/partition.ts';
import { summarize } from '../core/summary.ts';
import { LOCALITY_TRIALS, USER_STEPS } from '../core/user/api.ts';
import { formatCount } from '../core/words.ts';
import { applyScen } from '../formats/scen.ts';
import { readFile, readScenario } from './files.ts';
import { addReadingFlags, readingOptions } from './reading-flags.ts';
import type { RunFiles } from './run-files.ts';
import { compileLessIfShort } from './short-run.ts';
import { loadStrategy } from './strategy-name.ts';
import { drain, endProgress, print, progress, wholeNumber } from './terminal.ts';
import { solveSchedule, startYardstick, type Yardstick } from './yardstick.ts';

interface RunOptions extends RunFiles {
  readonly strategy: string;
  readonly partition: PartitionName;
  readonly agents?: number;
  readonly exits?: number;
  readonly seed: number;
  readonly scen?: string;
  readonly opt: boolean;
  readonly maxSteps?: number;
  readonly json?: boolean;
}

/** The central planner needs none of the strategies' programs, and starts sooner without them. */
const programs = (): Promise<typeof import('../core/run.ts')> => import('../core/run.ts');

async function promiseOf(graph: Graph, strategy: StrategyName): Promise<number | undefined> {
  return drain((await programs()).searchPromise(graph, strategy), () => 'Working out the promise');
}

async function prepare(
  path: string,
  options: RunOptions,
): Promise<{ scenario: Scenario; notes: string[] }> {
  const { scenario, notes } = await readScenario(path, readingOptions(options));
  const { agents, exits, seed, scen } = options;
  if (scen === undefined) {
    const hasExit = exits !== undefined || scenario.roles.includes(Role.Exit);
    return {
      scenario: hasExit ? populate(scenario, { agents, exits, seed }) : scenario,
      notes: notes.slice(1),
    };
  }
  const input = await readFile(scen);
  if (input.kind !== 'scen') throw new InputError(`${scen} is not a MovingAI .scen file.`);
  const placed = applyScen(scenario, input.scen, { agents, exits });
  return { scenario: placed.scenario, notes: [...notes.slice(1), ...placed.notes] };
}

function finish(run: Run, agents: number, maxSteps: number): void {
  while (!run.done && run.step < maxSteps) {
    run.advance(maxSteps);
    progress(
      () => `Step ${formatCount(run.step)}: ${formatCount(run.out)} of ${formatCount(agents)} out`,
    );
  }
  endProgress();
  if (run.done) return;
  throw new RuleError(
    `After ${formatCount(maxSteps)} steps ${formatCount(agents - run.out)} of the agents are still inside. --max-steps allows more.`,
  );
}

async function runFile(path: string, options: RunOptions): Promise<void> {
  const strategy = await loadStrategy(options.strategy, {
    logs: options.json ? 'stderr' : 'stdout',
  });
  const isUsers = typeof strategy !== 'string';
  const { scenario, notes } = await prepare(path, options);
  const graph = buildGraph(scenario);
  const obstacle = findObstacle(scenario, graph);
  if (obstacle) {
    const hint =
      obstacle.kind === 'walled-in' ? '' : ' Use --agents N --exits N --seed N, or --scen FILE.';
    throw new InputError(`${path}: ${obstacle.message}${hint}`);
  }
  const instance = { graph, homebases: verticesWith(scenario, Role.Homebase) };
  const agents = instance.homebases.length;
  const isCentral = !isUsers && guideOf(strategy).isCentral;
  if (isCentral) await compileLessIfShort(instance);
  const schedule = isCentral ? solveSchedule(instance, { routes: true }) : undefined;
  const job = { instance, strategy: isUsers ? undefined : strategy };
  const pending = options.opt && !schedule ? await startYardstick(job) : undefined;
  const record = Boolean(options.trace || options.mapf);
  const run = schedule
    ? new ScheduledRun(instance, schedule.routes, { record })
    : (await programs()).startRun(instance, strategy, { record, partition: options.partition });
  const maxSteps = options.maxSteps ?? (isUsers ? USER_STEPS : Infinity);
  finish(run, agents, maxSteps);
  if (isUsers) {
    const { checkLocality } = await import('../core/locality.ts');
    const trials = { trials: LOCALITY_TRIALS, seed: options.seed, maxSteps };
    const breach = checkLocality(scenario, strategy, trials);
    if (breach) throw new RuleError(`The strategy fails the locality check. ${breach.message}`);
  }
  const yardstick: Yardstick | undefined = options.opt
    ? (schedule ?? (await pending?.()))
    : undefined;
  const curve = yardstick?.curve;
  if (record || options.save) {
    (await import('./run-files.ts')).writeFiles(scenario, run.takeChunks(), options);
  }

  const summary = summarize(run, curve?.length, yardstick?.guarantee);
  const { steps, opt, ratio, bound, boundHeld, epochs } = summary;
  const promise =
    yardstick?.promise ??
    (options.opt && !isUsers && !isCentral ? await promiseOf(graph, strategy) : undefined);
  print(
    options.json,
    {
      strategy: options.strategy,
      agents,
      exits: instance.graph.exits.length,
      ...summary,
      promise,
      curve,
      notes,
    },
    {
      strategy: options.strategy,
      agents,
      steps,
      OPT: opt,
      ratio: ratio?.toFixed(2),
      bound: bound && `${formatCount(bound)} (${boundHeld ? 'held' : 'did not hold'})`,
      promise: promise && `wherever the agents stand, at most ${Math.ceil(promise)} times OPT`,
      colors: epochs.map(({ B, colors }) => `${colors} for B = ${B}`).join(', ') || undefined,
      locality: isUsers ? 'no breach found' : undefined,
      notes: notes.join(' ') || undefined,
    },
  );
}

export function addRun(program: Command): void {
  addReadingFlags(program.command('run'))
    .description('run a strategy and compare it with the optimum')
    .argument('<FILE>', 'a scenario, map or graph in any supported format')
    .option(
      '--strategy <S>',
      `${STRATEGY_NAMES.join(', ')}, or a module of your own`,
      DEFAULT_STRATEGY,
    )
    .addOption(
      new Option('--partition <P>', 'the framework’s zones where the paper gives none')
        .choices(PARTITION_NAMES)
        .default(DEFAULT_PARTITION),
    )
    .option('--agents <N>', 'place this many agents', wholeNumber(1))
    .option('--exits <N>', 'place this many exits', wholeNumber(1))
    .option('--seed <N>', 'for the random places', wholeNumber(0), 1)
    .option('--scen <FILE>', 'take agents and exits from a MovingAI .scen file')
    .option('--no-opt', 'leave out OPT, the ratio, the bound and the promise')
    .option('--max-steps <N>', 'give up after this many steps', wholeNumber(1, 2 ** 31 - 3))
    .option('--trace <OUT>', 'write the moves as JSON, or as CSV if OUT ends in .csv')
    .option('--mapf <STEM>', 'write STEM.map and STEM.txt for mapf-visualizer')
    .option('--save <OUT>', 'write the scenario as JSON, or as GraphML if OUT ends in .graphml')
    .option('--json', 'print JSON')
    .action(runFile);
}
