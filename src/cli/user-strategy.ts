import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Strategy } from '../core/engine/strategy.ts';
import { InputError, RuleError } from '../core/errors.ts';
import { STRATEGY_NAMES, type StrategyName } from '../core/strategies/catalog.ts';
import { readBytes } from './files.ts';

/** The error's message, with the line of the user's file if the stack names one. */
function faultIn(path: string, error: unknown): Error {
  if (error instanceof RuleError) return error;
  const { message = String(error), stack = '' } = Object(error);
  const line = stack.split(`${pathToFileURL(resolve(path)).href}:`)[1]?.match(/^\d+/);
  return new InputError(`${path}${line ? `, line ${line[0]}` : ''}: ${message}`);
}

export async function loadStrategy(name: string): Promise<StrategyName | Strategy> {
  const builtIn = STRATEGY_NAMES.find((each) => each === name);
  if (builtIn) return builtIn;
  if (!/[./\\]/.test(name)) {
    throw new InputError(
      `There is no strategy “${name}”. Use ${STRATEGY_NAMES.join(', ')}, or a path such as ./mine.js.`,
    );
  }
  const source = Buffer.from(readBytes(name)).toString('base64');
  const module = await import(/* @vite-ignore */ pathToFileURL(resolve(name)).href)
    // Outside a package of type "module", some versions of Node take a .js file for CommonJS.
    .catch((error) =>
      error instanceof SyntaxError
        ? import(/* @vite-ignore */ `data:text/javascript;base64,${source}`)
        : Promise.reject(error),
    )
    .catch((error) => Promise.reject(faultIn(name, error)));
  if (typeof module.default !== 'function') {
    throw new InputError(
      `${name} must have a default export: a function from the graph to { memory, act }.`,
    );
  }
  const guarded = <T>(call: () => T): T => {
    try {
      return call();
    } catch (error) {
      throw faultIn(name, error);
    }
  };
  return (graph) => {
    const program = guarded(() => module.default(graph));
    return {
      memory: (homebase) => guarded(() => program.memory(homebase)),
      act: (group) => guarded(() => program.act(group)),
    };
  };
}
