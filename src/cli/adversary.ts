import type { Command } from 'commander';
import { InputError } from '../core/errors.ts';
import { hunt } from '../core/experiments/adversary/hunt.ts';
import { DEFAULT_ADVERSARY } from '../core/experiments/adversary/spec.ts';
import { generate } from '../core/experiments/generators.ts';
import { adversaryFromFields, adversaryToFields } from '../formats/lab/adversary-settings.ts';
import type { Fields } from '../formats/lab/fields.ts';
import { scenarioToJson, writeScenario } from '../formats/scenario-json.ts';
import { writeText } from './files.ts';
import { isModulePath } from './strategy-name.ts';
import { drain, print } from './terminal.ts';
import { loadModule } from './user-strategy.ts';

async function adversary(options: { json?: boolean; shrink?: boolean } & Fields): Promise<void> {
  const path = options.strategy && isModulePath(options.strategy) ? options.strategy : undefined;
  if (path && options.objective && !/^ratio$/i.test(options.objective)) {
    throw new InputError('A module has no colors and no bound. Search for its ratio.');
  }
  const spec = adversaryFromFields(
    path ? { ...(options as Fields), strategy: undefined } : options,
  );
  const strategy = path ? await loadModule(path, { logs: 'nowhere' }) : spec.strategy;
  const { worst, round } = drain(
    hunt(generate(spec.generator, spec), { ...spec, strategy }, options.shrink),
    (state) =>
      `Round ${state.round} of ${spec.rounds}, ${state.status}: ${state.worst.value.toFixed(2)}`,
  );
  const { scenario, score: _score, ...figures } = worst;
  if (options.save) writeText(options.save, writeScenario(scenario));
  const { value, steps, opt, agents, bound, finding = 'none', error } = figures;
  print(
    options.json,
    {
      version: 1,
      adversary: { ...spec, strategy: path ?? spec.strategy },
      rounds: round,
      ...figures,
      scenario: scenarioToJson(scenario),
    },
    {
      rounds: round,
      worst: `${+value.toFixed(2)} (${spec.objective})`,
      agents,
      steps,
      OPT: opt,
      bound,
      finding: error ?? finding,
    },
  );
}

export function addAdversary(program: Command): void {
  const command = program
    .command('adversary')
    .description('search for a worst case; --objective is ratio, colors or bound');
  const { adversary: _version, ...defaults } = adversaryToFields(DEFAULT_ADVERSARY);
  for (const [name, value] of Object.entries(defaults))
    command.option(
      `--${name} <VALUE>`,
      `${name === 'strategy' ? 'a name or a module; ' : ''}default: ${value}`,
    );
  command
    .option('--shrink', 'shrink the worst case even if it is no finding')
    .option('--save <OUT>', 'write the worst case as a scenario file')
    .option('--json', 'print JSON')
    .action(adversary);
}
