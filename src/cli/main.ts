#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { InputError, LimitError, RuleError } from '../core/errors.ts';
import { watchOutput } from './terminal.ts';

const BAD_INPUT = 2;

/** In the order of the help. Only the one that is asked for is loaded, so that it starts sooner. */
const COMMANDS = new Map<string, () => Promise<(program: Command) => void>>([
  ['serve', async () => (await import('./serve.ts')).addServe],
  ['run', async () => (await import('./run.ts')).addRun],
  ['info', async () => (await import('./info.ts')).addInfo],
  ['gadget', async () => (await import('./gadget.ts')).addGadget],
  ['sweep', async () => (await import('./sweep.ts')).addSweep],
  ['adversary', async () => (await import('./adversary.ts')).addAdversary],
  ['grade', async () => (await import('./grade.ts')).addGrade],
]);

const program = new Command('evac-lab')
  .description('Runs and explains distributed evacuation strategies on grids and graphs.')
  .exitOverride();
const named = COMMANDS.get(process.argv[2]);
for (const load of named ? [named] : COMMANDS.values()) (await load())(program);

watchOutput(BAD_INPUT);

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode && BAD_INPUT;
  else if (
    error instanceof InputError ||
    error instanceof LimitError ||
    error instanceof RuleError
  ) {
    console.error(`error: ${error.message}`);
    process.exitCode = BAD_INPUT;
  } else throw error;
}
