import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { DEFAULT_ADVERSARY } from '../../core/experiments/adversary/spec.ts';
import { DEFAULT_SWEEP } from '../../core/experiments/sweep/spec.ts';
import { adversaryFromFields, adversaryToFields } from './adversary-settings.ts';
import { gadgetFromFields, gadgetToFields } from './gadget-settings.ts';
import { sweepCsv } from './sweep-csv.ts';
import { readSweepFile, sweepFromFields, sweepToFields, writeSweepFile } from './sweep-settings.ts';

describe('sweep settings', () => {
  const spec = {
    ...DEFAULT_SWEEP,
    generators: ['maze', 'trap'],
    densities: [1e-7, 0.5],
    seeds: [9, 3, 4, 5, 6, 1, 2],
  };

  it('come back from a link and from a file', () => {
    expect(sweepToFields(spec).seeds).toBe('9,3-6,1,2');
    expect(sweepFromFields(sweepToFields(spec))).toEqual(spec);
    expect(readSweepFile(`\uFEFF${writeSweepFile(spec)}`)).toEqual(spec);
  });

  it('take lists as people type them', () => {
    const typed = sweepFromFields({ sizes: ' 8, 10..12;8 ', strategies: 'Swift nearest' });
    expect(typed).toMatchObject({ sizes: [8, 10, 11, 12], strategies: ['swift', 'nearest'] });
  });

  it.each([
    [{ sizes: 'big' }, /In sizes, “big” is not a number/],
    [{ sizes: '' }, /at least one value for sizes/],
    [{ sizes: '2' }, /size \(side\)/],
    [{ seeds: '9-1' }, /runs backward/],
    [{ seeds: '1-99999999999' }, /more than 200,000 values/],
    [{ seeds: '1-100000' }, /1,200,000 runs/],
    [{ generators: 'cave' }, /“cave” is not one of open/],
    [{ sweep: '2' }, /version 2/],
  ])('refuse %j', (fields, message) => {
    expect(() => sweepFromFields(fields)).toThrow(message);
  });

  it.each([
    ['{', /not valid JSON/],
    ['{"version":1,"rows":["aX"]}', /not a sweep file/],
    ['{"version":2}', /version 2/],
    ['{"version":1,"sweep":{"size":[8]}}', /no list “size”/],
    ['{"version":1,"sweep":{"sizes":[[8]]}}', /list of numbers or names/],
  ])('refuse the file %s', (text, message) => {
    expect(() => readSweepFile(text)).toThrow(message);
  });
});

it('keeps an error message in one CSV cell, as text', () => {
  const row = { case: 1, generator: 'open', size: 8, seed: 1, error: '=at (1,2), "here"' };
  const { data } = Papa.parse(sweepCsv([row]), { header: true, skipEmptyLines: true });
  expect(data).toMatchObject([{ size: '8', steps: '', error: `'${row.error}` }]);
});

it('brings a search and a gadget back from their links', () => {
  const search = { ...DEFAULT_ADVERSARY, strategy: 'swift', objective: 'bound', vary: ['walls'] };
  expect(adversaryFromFields(adversaryToFields(search))).toEqual(search);
  expect(() => adversaryFromFields({ objective: 'colors' })).toThrow(/has no colors/);
  const gadget = { m: 4, s: 2, tree: 'random', seed: 9, swaps: [{ added: 5, dropped: 81 }] };
  expect(gadgetFromFields(gadgetToFields(gadget))).toEqual(gadget);
  expect(() => gadgetFromFields({ swaps: '1-x' })).toThrow(/pairs of edge numbers/);
});
