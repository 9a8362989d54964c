import { InputError } from '../../core/errors.ts';
import { checkLimit } from '../../core/limits.ts';
import { GraphBuilder } from '../graph-builder.ts';
import { quote, withPlace } from '../messages.ts';
import type { Reading } from '../scenario-json.ts';
import { linesOf } from '../text.ts';
import { fieldsOf, isWhole, skippedTitle } from './reader.ts';

export const PROBLEM_LINE = /^p[\s;,]+[a-z]+[\s;,]+(\d+)[\s;,]+(\d+)[\s;,]*$/i;

export function readDimacs(text: string): Reading {
  const builder = new GraphBuilder();
  const title: number[] = [];
  let declared: { edges: number; line: number } | undefined;
  let records = 0;
  const endOf = (field = ''): number =>
    builder.declared(isWhole(field) ? String(Number(field)) : field);
  for (const line of linesOf(text)) {
    const [first = 'c', u, v, weight] = fieldsOf(line.text);
    const kind = first.toLowerCase();
    if (kind === 'c') continue;
    withPlace(
      () => `Line ${line.number}`,
      () => {
        const sizes = declared ? undefined : PROBLEM_LINE.exec(line.text)?.slice(1).map(Number);
        if (sizes) {
          checkLimit('vertices', sizes[0]);
          checkLimit('edges', sizes[1]);
          for (let id = 1; id <= sizes[0]; id++) builder.declare(String(id));
          declared = { edges: sizes[1], line: line.number };
        } else if (!declared && kind !== 'e' && kind !== 'a') title.push(line.number);
        else if (kind === 'e' || kind === 'a') {
          builder.join(endOf(u), endOf(v));
          builder.directed ||= kind === 'a';
          if (weight) builder.ignored.add('weights');
          records++;
        } else if (kind === 'n') builder.ignored.add('n lines');
        else
          throw new InputError(`Expected an edge such as "e 1 2", but found ${quote(line.text)}.`);
      },
    );
  }
  if (!declared) throw new InputError('The file has no line such as "p edge 5 4".');
  // Some files count each edge once and list it twice, and some the other way round.
  if (![records, 2 * records, records / 2].includes(declared.edges)) {
    throw new InputError(
      `Line ${declared.line}: It declares ${declared.edges} edges, but the file lists ${records}.`,
    );
  }
  if (declared.edges !== records)
    builder.notes.push(`The file declares ${declared.edges} edges and lists ${records}.`);
  builder.notes.push(...skippedTitle(title));
  return builder.finish();
}
