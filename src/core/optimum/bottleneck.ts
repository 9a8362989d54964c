/** A vertex of the cut. It lets one agent through in each of its steps. */
export interface Gate {
  readonly vertex: number;
  /** Ascending. */
  readonly steps: readonly number[];
}

/**
 * Why nobody can be faster. To be out by `deadline`, each of `agents` has to stand on a gate in one
 * of that gate's steps. There are only `capacity` such places, which is fewer than the agents.
 */
export interface Bottleneck {
  /** With 'distance', one agent is too far from every exit, and there are no gates. */
  readonly kind: 'distance' | 'capacity';
  /** OPT - 1. */
  readonly deadline: number;
  /** The starts of the agents behind the cut. */
  readonly agents: Int32Array;
  readonly capacity: number;
  /** The busiest first. */
  readonly gates: readonly Gate[];
  /** To draw: the vertices behind the gates or, with 'distance', a shortest way out in order. */
  readonly region: Int32Array;
}
