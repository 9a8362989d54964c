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

export const FORMATS: readonly Format[] = [
  {
    name: 'json',
    label: 'Evac Lab scenario',
    recognizes: ([first]) => /^[{[]/.test(first),
    read: readJson,
  },
  {
    name: 'map',
    label: 'MovingAI map',
    recognizes: (lines) => lines.some((line) => /^height/i.test(line)),
    read: readMap,
  },
  {
    name: 'scen',
    label: 'MovingAI .scen',
    recognizes: (lines) => lines.some((line) => SCEN_ROW.test(line)),
    read: readScen,
  },
  { name: 'rows', label: 'text rows', recognizes: startsWithRows, read: readRows },
];
