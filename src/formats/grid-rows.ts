import { InputError } from '../core/errors.ts';
import { Role } from '../core/graph/scenario.ts';
import { checkLimit } from '../core/limits.ts';
import { counted } from '../core/words.ts';
import { quote } from './messages.ts';

export interface Alphabet {
  /** By character code; -1 for a character that has no meaning. */
  readonly roles: Int8Array;
  readonly legend: string;
}

/** Letters count in either case. */
export function alphabet(groups: Record<string, Role>, legend: string): Alphabet {
  const roles = new Int8Array(128).fill(-1);
  for (const [letters, role] of Object.entries(groups)) {
    for (const letter of letters.toLowerCase() + letters.toUpperCase()) {
      roles[letter.charCodeAt(0)] = role;
    }
  }
  return { roles, legend };
}

export const ROW_ALPHABET: Alphabet = alphabet(
  { '.': Role.Floor, '#': Role.Wall, X: Role.Exit, a: Role.Homebase },
  '. for floor, # for a wall, X for an exit and a for a homebase',
);

export interface RowRules {
  readonly alphabet: Alphabet;
  readonly width: number;
  /** Names row y in a message. */
  readonly place: (y: number) => string;
}

export function rolesOfRows(rows: readonly string[], rules: RowRules): Uint8Array {
  const { alphabet, width, place } = rules;
  if (rows.length === 0 || width === 0) throw new InputError('The grid has no cells.');
  checkLimit('cells', width * rows.length);
  const roles = new Uint8Array(width * rows.length);
  rows.forEach((row, y) => {
    for (let x = 0; x < Math.min(width, row.length); x++) {
      const role = alphabet.roles[row.charCodeAt(x)] ?? -1;
      if (role < 0) {
        const cause = `${quote(row[x])} in column ${x + 1} is no cell. Use ${alphabet.legend}.`;
        throw new InputError(`${place(y)}: ${cause}`);
      }
      roles[y * width + x] = role;
    }
    if (row.length !== width) {
      const cause = `The row has ${counted(row.length, 'cell')}, but the grid is ${width} wide.`;
      throw new InputError(`${place(y)}: ${cause}`);
    }
  });
  return roles;
}
