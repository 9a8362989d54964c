import { parseJson } from '../json-text.ts';
import { Fields } from '../json-values.ts';
import { type Reading, readScenarioFields } from '../scenario-json.ts';
import { isNodeLink, readNodeLink } from './node-link.ts';

export function readJson(text: string): Reading & { label?: string } {
  const { value, locate } = parseJson(text);
  const fields = new Fields(value, locate);
  return isNodeLink(fields)
    ? { ...readNodeLink(fields), label: 'node-link JSON' }
    : readScenarioFields(fields);
}
