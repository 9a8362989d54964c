import type { Strategy } from '../core/engine/strategy.ts';
import { InputError } from '../core/errors.ts';
import { STRATEGY_NAMES, type StrategyName } from '../core/strategies/catalog.ts';
import type { LoadOptions } from './user-strategy.ts';

export function isModulePath(name: string): boolean {
  return /[./\\]/.test(name);
}

export async function loadStrategy(
  name: string,
  options: LoadOptions = {},
): Promise<StrategyName | Strategy> {
  if (isModulePath(name)) return (await import('./user-strategy.ts')).loadModule(name, options);
  const builtIn = STRATEGY_NAMES.find((each) => each === name);
  if (builtIn) return builtIn;
  throw new InputError(
    `There is no strategy “${name}”. Use ${STRATEGY_NAMES.join(', ')}, or a path such as ./mine.js.`,
  );
}
