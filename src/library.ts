export * from './core/index.ts';
export { type Input, readInput } from './formats/read.ts';
export { scenarioFromJson, scenarioToJson } from './formats/scenario-json.ts';
