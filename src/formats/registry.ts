import { PROBLEM_LINE, readDimacs } from './readers/dimacs.ts';
import { readJson } from './readers/json.ts';
import { readMap } from './readers/moving-ai-map.ts';
import { readScen, SCEN_ROW } from './readers/moving-ai-scen.ts';
import type { ReaderOptions } from './readers/reader.ts';
import { readRows, startsWithRows } from './readers/text-rows.ts';
import type { Scen } from './scen.ts';
import type { Reading } from './scenario-json.ts';

export type Result = (Reading | { scen: Scen; notes: string[] }) & { label?: string };

export interface Format {
  readonly name: string;
  readonly label: string;
  recognizes(lines: readonly string[], text: string): boolean;
  read(text: string, options: ReaderOptions): Result | Promise<Result>;
}

/** The first that recognizes a file reads it. Those with a large parser load on demand. */
export const FORMATS: readonly Format[] = [
  {
    name: 'json',
    label: 'Evac Lab scenario',
    recognizes: (lines) => /^[{[]/.test(lines.find((line) => !line.startsWith('//')) ?? ''),
    read: readJson,
  },
  {
    name: 'graphml',
    label: 'GraphML',
    recognizes: ([first]) => first.startsWith('<'),
    read: async (text) => (await import('./readers/graphml.ts')).readGraphml(text),
  },
  {
    name: 'dot',
    label: 'DOT',
    recognizes: (_, text) =>
      /(^|\*\/)[ \t]*(strict\s+)?(di)?graph\b[^{,;]{0,200}\{/im.test(text.slice(0, 100_000)),
    read: async (text) => (await import('./readers/dot.ts')).readDot(text),
  },
  {
    name: 'dimacs',
    label: 'DIMACS',
    recognizes: (lines) =>
      lines.some((line) => PROBLEM_LINE.test(line)) ||
      (lines.length > 20 && lines.every((line) => /^c(\s|$)/.test(line))),
    read: readDimacs,
  },
  {
    name: 'map',
    label: 'MovingAI map',
    recognizes: (lines) =>
      lines.some((line) => /^(height|width)[\s;,]+\S+[\s;,]*$|^type[\s;,]+octile/i.test(line)),
    read: readMap,
  },
  {
    name: 'scen',
    label: 'MovingAI .scen',
    recognizes: (lines) => lines.some((line) => SCEN_ROW.test(line)),
    read: readScen,
  },
  { name: 'rows', label: 'text rows', recognizes: startsWithRows, read: readRows },
  {
    name: 'edges',
    label: 'edge list',
    recognizes: () => true,
    read: async (text) => (await import('./readers/edge-list.ts')).readEdgeList(text),
  },
];
