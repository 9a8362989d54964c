import { parseJson } from '../json-text.ts';
import { Fields } from '../json-values.ts';
import { type Reading, readScenarioFields } from '../scenario-json.ts';

export function readJson(text: string): Reading {
  const { value, locate } = parseJson(text);
  return readScenarioFields(new Fields(value, locate));
}
