import { Console } from 'node:console';
import { resolve } from 'node:path';
import { Writable } from 'node:stream';
import { pathToFileURL } from 'node:url';
import type { Strategy } from '../core/engine/strategy.ts';
import { CodeError, InputError, RuleError } from '../core/errors.ts';
import type { UserStrategy } from '../core/user/api.ts';
import { confine, NO_DEFAULT_EXPORT } from '../core/user/confine.ts';
import { fixGlobals, repeatable } from '../core/user/repeatable.ts';
import { decodeText } from '../formats/text.ts';
import { readBytes } from './files.ts';

export interface LoadOptions {
  /** Where the module's `console.log` goes. */
  readonly logs?: 'stdout' | 'stderr' | 'nowhere';
}

const LIBRARY = new URL(/* @vite-ignore */ './library.js', import.meta.url).href;

export function readSource(path: string): string {
  const bytes = readBytes(path);
  try {
    return decodeText(bytes).text;
  } catch (error) {
    throw new InputError(`${path}: ${(error as Error).message}`);
  }
}

/** The error's message, with the line of the user's file if the stack names one. */
function faultIn(path: string, error: unknown): CodeError {
  const { message = String(error), stack = '' } = Object(error);
  const line = String(stack)
    .split(`${pathToFileURL(resolve(path)).href}:`)[1]
    ?.match(/^\d+/);
  const place = `${path}${line ? `, line ${line[0]}` : ''}`;
  return new CodeError(
    error instanceof RuleError ? `${message} (${place})` : `${place}: ${message}`,
  );
}

async function importModule(path: string): Promise<{ default?: unknown }> {
  // A file that is missing or too large gets the same message as any other.
  readBytes(path);
  const address = pathToFileURL(resolve(path)).href;
  try {
    return await import(/* @vite-ignore */ address);
  } catch (error) {
    // Node may take a .js file for CommonJS, misread its encoding, or find no evac-lab beside it.
    const isUnknown = /^ERR_UNKNOWN_FILE_EXTENSION|'evac-lab'/.test(
      `${Object(error).code} ${error}`,
    );
    if (!(error instanceof SyntaxError || isUnknown)) throw error;
    const linked = readSource(path).replace(/(?<=\bfrom\s*)(['"])evac-lab\1/g, () =>
      JSON.stringify(LIBRARY),
    );
    const text = Buffer.from(`${linked}\n//# sourceURL=${address}`).toString('base64');
    return import(/* @vite-ignore */ `data:text/javascript;base64,${text}`);
  }
}

/** Node does not tell on which line a module's syntax is wrong, but the sandbox does. */
async function syntaxFault(path: string, error: SyntaxError): Promise<Error> {
  const line = await (await import('../sandbox/syntax.ts')).lineOfSyntaxError(readSource(path));
  return line ? new CodeError(`${path}, line ${line}: ${error.message}`) : faultIn(path, error);
}

function consoleFor(logs: LoadOptions['logs'] = 'stdout'): typeof console {
  if (logs === 'stdout') return console;
  const sink = new Writable({ write: (_text, _encoding, done) => done() });
  return new Console(logs === 'stderr' ? process.stderr : sink);
}

/** A module runs with the user's own rights, like any script, and gives the run that the page gives. */
export async function loadModule(name: string, { logs }: LoadOptions): Promise<Strategy> {
  await import('./newer-builtins.ts');
  fixGlobals();
  const [ours, theirs] = [console, consoleFor(logs)];
  globalThis.console = theirs;
  const module = await importModule(name)
    .catch(async (error) => {
      if (error instanceof InputError) throw error;
      throw error instanceof SyntaxError ? await syntaxFault(name, error) : faultIn(name, error);
    })
    .finally(() => {
      globalThis.console = ours;
    });
  if (typeof module.default !== 'function') throw new InputError(`${name}: ${NO_DEFAULT_EXPORT}`);
  const strategy = repeatable(confine(module.default as UserStrategy));
  const guarded = <T>(call: () => T): T => {
    globalThis.console = theirs;
    try {
      return call();
    } catch (error) {
      throw faultIn(name, error);
    } finally {
      globalThis.console = ours;
    }
  };
  return (graph) => {
    const program = guarded(() => strategy(graph));
    return {
      memory: (homebase) => guarded(() => program.memory(homebase)),
      act: (group) => guarded(() => program.act(group as Parameters<typeof program.act>[0])),
    };
  };
}
