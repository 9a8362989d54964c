import { InputError } from '../core/errors.ts';
import { countRole, Role, type Scenario } from '../core/graph/scenario.ts';
import { counted } from '../core/words.ts';
import { listed } from './messages.ts';
import type { ReaderOptions } from './readers/reader.ts';
import { FORMATS, type Format } from './registry.ts';
import type { Scen } from './scen.ts';
import { decodeText, linesOf } from './text.ts';

export { checkFileSize } from './text.ts';

export interface InputFile {
  /** It names the scenario. The format is found from the content alone. */
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface ReadOptions extends ReaderOptions {
  /** The name of a format, for a file whose content misleads. */
  readonly format?: string;
}

/** `format` and `notes` are for people. The first note says what was found. */
export type Input = { readonly format: string; readonly notes: string[] } & (
  | { readonly kind: 'scenario'; readonly scenario: Scenario }
  | { readonly kind: 'scen'; readonly scen: Scen }
);

const SAMPLE_LINES = 60;
const SAMPLE_WIDTH = 1000;

/** Reads any supported file. It ends in a result or an InputError, whatever the bytes. */
export async function readInput(file: InputFile, options: ReadOptions = {}): Promise<Input> {
  const decoded = decodeText(file.bytes);
  const reader = formatOf(decoded.text, options.format);
  const result = await reader.read(decoded.text, options);
  const format = result.label ?? reader.label;
  const notes = [...decoded.notes, ...result.notes];
  if ('scen' in result) {
    const { scen } = result;
    const found = `Found ${counted(scen.starts.length, 'start')} with goals, for a map of ${scen.width} x ${scen.height}.`;
    return { kind: 'scen', format, scen, notes: [found, ...notes] };
  }
  const name = result.scenario.name ?? stemOf(file.name);
  const scenario = name ? { ...result.scenario, name } : result.scenario;
  return { kind: 'scenario', format, scenario, notes: [describe(scenario), ...notes] };
}

function formatOf(text: string, name?: string): Format {
  const lines: string[] = [];
  for (const line of linesOf(text)) {
    if (lines.push(line.text.slice(0, SAMPLE_WIDTH)) === SAMPLE_LINES) break;
  }
  if (lines.length === 0) throw new InputError('The file is empty.');
  const format = FORMATS.find((each) => (name ? each.name === name : each.recognizes(lines, text)));
  if (!format)
    throw new InputError(`Use one of the formats ${listed(FORMATS.map((f) => f.name))}.`);
  return format;
}

function stemOf(path: string): string {
  return path.replace(/^.*[/\\]/s, '').replace(/(\.evac)?\.\w+$/i, '');
}

function describe(scenario: Scenario): string {
  const vertices = scenario.roles.length - countRole(scenario, Role.Wall);
  const shape =
    scenario.kind === 'grid'
      ? `a ${scenario.lattice} grid of ${scenario.width} x ${scenario.height} with ${counted(vertices, 'open cell')}`
      : `${counted(vertices, 'vertex', 'vertices')}, ${counted(scenario.edges.length / 2, 'edge')}`;
  const [exits, agents] = [Role.Exit, Role.Homebase].map((role) => countRole(scenario, role));
  return `Found ${shape}, ${counted(exits, 'exit')} and ${counted(agents, 'agent')}.`;
}
