/** What an agent shows to the viewer. The engine records it and gives it no meaning. */
export const Activity = {
  Idle: 0,
  Gathering: 1,
  Returning: 2,
  Walking: 3,
  Backtracking: 4,
  /** Following the internal strategy of a self-sufficient zone. */
  Leaving: 5,
} as const;
export type Activity = (typeof Activity)[keyof typeof Activity];

/** Indexed by activity. */
export const ACTIVITY_NAMES = [
  'idle',
  'gathering',
  'returning',
  'walking',
  'backtracking',
  'leaving',
] as const;
