import type { Instance } from '../core/graph/instance.ts';

/** Up to these sizes the central planner is done in about a second. */
const SHORT = { agents: 2000, vertices: 100_000 };

/**
 * So short a run spends most of its time waiting for V8's optimizing compiler, which is done far
 * sooner if it inlines nothing. That saves a tenth. A longer run needs the faster code.
 */
export async function compileLessIfShort({ graph, homebases }: Instance): Promise<void> {
  if (homebases.length > SHORT.agents || graph.size > SHORT.vertices) return;
  (await import('node:v8')).setFlagsFromString('--no-turbo-inlining');
}
