import type { Stage } from '../../render/stage.ts';

/** The stage of the main run while it is on the screen, for commands and exports. */
export const stages: { main?: Stage } = {};
