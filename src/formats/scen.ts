import { InputError } from '../core/errors.ts';
import { exitDistances, UNREACHABLE } from '../core/graph/distances.ts';
import { buildGraph } from '../core/graph/graph.ts';
import { countRole, type GridScenario, Role, type Scenario } from '../core/graph/scenario.ts';
import { counted, formatCount } from '../core/words.ts';
import { quote } from './messages.ts';

/** A MovingAI `.scen` file: a start and a goal in each row, as vertices `y * width + x`. */
export interface Scen {
  /** The file name of the map that it was made for. */
  readonly map: string;
  readonly width: number;
  readonly height: number;
  readonly starts: Int32Array;
  readonly goals: Int32Array;
}

export interface ScenCounts {
  /** By default, all that the rows give. */
  readonly agents?: number;
  readonly exits?: number;
}

/** With every goal an exit, there would be little left to evacuate. */
export const DEFAULT_SCEN_EXITS = 8;

/** Replaces the map's exits by the first goals, then its agents by the first starts. */
export function applyScen(
  scenario: Scenario,
  scen: Scen,
  { agents, exits }: ScenCounts = {},
): { scenario: GridScenario; notes: string[] } {
  const { width, height, map } = scen;
  if (scenario.kind !== 'grid' || scenario.width !== width || scenario.height !== height) {
    const actual = scenario.kind === 'grid' ? `${scenario.width} x ${scenario.height}` : 'no grid';
    throw new InputError(
      `The .scen file is for ${quote(map)}, a map of ${width} x ${height}, but this is ${actual}.`,
    );
  }
  const roles = scenario.roles.map((role) => (role === Role.Wall ? role : Role.Floor));
  const result = { ...scenario, roles };
  const hadRoles = countRole(scenario, Role.Exit) + countRole(scenario, Role.Homebase) > 0;
  const notes = hadRoles ? ['Replaced the exits and agents that the map had.'] : [];
  const name = map.replace(/\.map$/i, '');
  if (scenario.name && scenario.name.toLowerCase() !== name.toLowerCase()) {
    notes.push(`The .scen file was made for ${quote(map)}, which may be another map.`);
  }

  notes.push(...take(roles, { cells: scen.goals, role: Role.Exit, wanted: exits }));
  const distance = exitDistances(buildGraph(result));
  notes.push(...take(roles, { cells: scen.starts, role: Role.Homebase, wanted: agents, distance }));
  return { scenario: result, notes };
}

interface Column {
  readonly cells: Int32Array;
  readonly role: Role;
  readonly wanted?: number;
  readonly distance?: Int32Array;
}

function take(roles: Uint8Array, { cells, role, wanted, distance }: Column): string[] {
  const [what, column] = role === Role.Exit ? ['exit', 'goal'] : ['agent', 'start'];
  const most = wanted ?? (role === Role.Exit ? DEFAULT_SCEN_EXITS : Infinity);
  const faultOf = (cell: number): string | undefined => {
    if (roles[cell] === role) return 'repeated';
    if (roles[cell] === Role.Wall) return 'on a wall';
    if (roles[cell] === Role.Exit) return 'on an exit';
    return distance?.[cell] === UNREACHABLE ? 'with no way to an exit' : undefined;
  };
  const dropped = new Map<string, number>();
  let [taken, rows] = [0, 0];
  for (; rows < cells.length && taken < most; rows++) {
    const fault = faultOf(cells[rows]);
    if (fault) dropped.set(fault, (dropped.get(fault) ?? 0) + 1);
    else {
      roles[cells[rows]] = role;
      taken++;
    }
  }
  if (wanted !== undefined && taken < wanted) {
    throw new InputError(
      `The .scen file has usable ${column}s for ${counted(taken, what)}, not for ${formatCount(wanted)}.`,
    );
  }
  const from = `the ${column}s of the first ${counted(rows, 'row')}`;
  const faults = Array.from(dropped, ([fault, count]) => `${formatCount(count)} ${fault}`);
  return [
    `Took ${counted(taken, what)} from ${from} of ${formatCount(cells.length)}.`,
    ...(rows > taken ? [`Dropped ${counted(rows - taken, column)}: ${faults.join(', ')}.`] : []),
  ];
}
