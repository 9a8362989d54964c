// The package's library: what a script or a user's strategy may rely on.
export { Activity } from './engine/activity.ts';
export { type BodyStep, bodySteps } from './engine/body-moves.ts';
export { type Frame, Replay } from './engine/replay.ts';
export type { Agent, AgentReport, Group, Guarantee, Program, Strategy } from './engine/strategy.ts';
export type { Epoch } from './engine/timetable.ts';
export type { TraceChunk } from './engine/trace.ts';
export { InputError, LimitError, RuleError } from './errors.ts';
export { distancesFrom, exitDistances, UNREACHABLE } from './graph/distances.ts';
export { areAdjacent, buildGraph, type Graph, NONE, neighbors } from './graph/graph.ts';
export { buildInstance, type Instance } from './graph/instance.ts';
export type { Lattice } from './graph/lattice.ts';
export { type Population, populate } from './graph/populate.ts';
export {
  type GraphScenario,
  type GridScenario,
  Role,
  type Scenario,
  vertexName,
} from './graph/scenario.ts';
export { type Breach, checkLocality, type LocalityOptions } from './locality.ts';
export { type Optimum, planRoutes, solveOptimum } from './optimum/optimum.ts';
export { type Random, seededRandom } from './random.ts';
export {
  type Run,
  type RunOptions,
  runToEnd,
  searchPromise,
  solvePromise,
  startRun,
} from './run.ts';
export { STRATEGY_NAMES, type StrategyName } from './strategies/catalog.ts';
export {
  PARTITION_NAMES,
  type Partition,
  type PartitionName,
  type Zoning,
} from './strategies/framework/partition.ts';
export { zoningFor } from './strategies/framework/zoning.ts';
export type { Cover, PhaseShape, Region } from './strategies/muster/cover.ts';
export { coverFor } from './strategies/muster/covers.ts';
export { type Summary, summarize } from './summary.ts';
