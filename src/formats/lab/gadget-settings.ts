import { InputError } from '../../core/errors.ts';
import type { GadgetChoice } from '../../core/experiments/gadget/proof.ts';
import { type Swap, TREE_KINDS } from '../../core/experiments/gadget/spanning-trees.ts';
import { checkRange, SEED_RANGE } from '../../core/experiments/ranges.ts';
import {
  checkVersion,
  type Fields,
  number,
  oneOf,
  type Parsers,
  readFields,
  writeFields,
} from './fields.ts';

/** The paper's figure. Links may leave a field out, so this must never change. */
export const DEFAULT_GADGET: GadgetChoice = { m: 3, s: 1, tree: 'stars', seed: 1, swaps: [] };

/** Each is the edge added, a hyphen, and the edge dropped. */
function readSwaps(text: string): Swap[] {
  if (!/^(\d+-\d+(,\d+-\d+)*)?$/.test(text)) {
    throw new InputError('The swaps must be pairs of edge numbers, such as 19-18,21-3.');
  }
  return Array.from(text.matchAll(/(\d+)-(\d+)/g), ([, added, dropped]) => ({
    added: Number(added),
    dropped: Number(dropped),
  }));
}

const PARSERS: Parsers<GadgetChoice> = {
  m: number,
  s: number,
  tree: oneOf(TREE_KINDS),
  seed: number,
  swaps: readSwaps,
};

export function gadgetFromFields(fields: Fields): GadgetChoice {
  checkVersion('gadget link', fields.gadget);
  const choice = readFields(fields, PARSERS, DEFAULT_GADGET);
  checkRange('The seed', choice.seed, SEED_RANGE);
  return choice;
}

/** The parameters of a link. `gadget` holds the version. */
export function gadgetToFields({ m, s, tree, seed, swaps }: GadgetChoice): Record<string, string> {
  return writeFields({
    gadget: 1,
    m,
    s,
    tree,
    ...(tree === 'random' && { seed }),
    ...(swaps.length > 0 && { swaps: swaps.map(({ added, dropped }) => `${added}-${dropped}`) }),
  });
}
