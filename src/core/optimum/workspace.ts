import { type Graph, NONE } from '../graph/graph.ts';
import { hopsOf } from '../graph/hops.ts';
import { Ball } from './ball.ts';
import { Outlook } from './outlook.ts';
import { Pacer } from './pacer.ts';
import { PathSearch } from './path-search.ts';
import { Shortcut } from './shortcut.ts';
import { Timelines } from './timelines.ts';

/** All that takes room for each vertex. Each use clears only what the one before it touched. */
export interface Workspace {
  readonly graph: Graph;
  readonly timelines: Timelines;
  readonly outlook: Outlook;
  readonly search: PathSearch;
  readonly ball: Ball;
  readonly shortcut: Shortcut;
  readonly pacer: Pacer;
  /** Where the agent on each vertex goes in the step at hand. All NONE between uses. */
  readonly heading: Int32Array;
}

export function createWorkspace(graph: Graph): Workspace {
  const timelines = new Timelines(graph.size);
  const outlook = new Outlook(graph);
  const ball = new Ball(graph);
  return {
    graph,
    timelines,
    outlook,
    search: new PathSearch(hopsOf(graph), timelines, outlook.levels),
    ball,
    shortcut: new Shortcut(hopsOf(graph), timelines, ball),
    pacer: new Pacer(graph),
    heading: new Int32Array(graph.size).fill(NONE),
  };
}
