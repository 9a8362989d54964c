export const STRATEGY_NAMES = ['framework', 'optimal', 'nearest', 'swift'] as const;
export type StrategyName = (typeof STRATEGY_NAMES)[number];

export interface StrategyInfo {
  readonly label: string;
  readonly summary: string;
}

/** Kept apart from the strategies, so that the page can list them without loading them. */
export const STRATEGY_INFO: Record<StrategyName, StrategyInfo> = {
  framework: {
    label: 'Framework',
    summary: 'The paper’s strategy: zones take turns by color, and B doubles until all are out.',
  },
  optimal: {
    label: 'Optimum',
    summary: 'The best schedule of a central planner who sees every agent. Not distributed.',
  },
  nearest: {
    label: 'Nearest exit',
    summary: 'A baseline: each agent walks to its nearest exit and queues there. No guarantee.',
  },
  swift: {
    label: 'Swift',
    summary:
      'Ours, not the paper’s: groups follow their own optimum, with the framework in reserve.',
  },
};
