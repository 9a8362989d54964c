import { type Command, Option } from 'commander';
import { solveGadget } from '../core/experiments/gadget/proof.ts';
import { TREE_KINDS, type TreeKind } from '../core/experiments/gadget/spanning-trees.ts';
import { print, wholeNumber } from './terminal.ts';

interface GadgetOptions {
  readonly stars: number;
  readonly path: number;
  readonly tree: TreeKind;
  readonly seed: number;
  readonly json?: boolean;
}

function gadget({ stars, path, tree, seed, json }: GadgetOptions): void {
  const figures = solveGadget({ m: stars, s: path, tree, seed, swaps: [] });
  const { vertices, agents, proofCase, opt, treeSteps, ratio } = figures;
  print(json, figures, {
    vertices,
    agents,
    case: proofCase,
    OPT: opt,
    'on the tree': treeSteps,
    ratio: ratio.toFixed(2),
  });
}

export function addGadget(program: Command): void {
  program
    .command('gadget')
    .description('solve the paper’s lower-bound gadget, on the whole graph and on a spanning tree')
    .option('--stars <M>', 'the number of stars', wholeNumber(1), 3)
    .option('--path <S>', 'the length of the paths', wholeNumber(1), 1)
    .addOption(
      new Option('--tree <KIND>', 'the spanning tree').choices(TREE_KINDS).default('stars'),
    )
    .option('--seed <N>', 'for a random tree', wholeNumber(0), 1)
    .option('--json', 'print JSON')
    .action(gadget);
}
