// Prints the most colors that each lattice needed, as a Markdown table: npx tsx bench/colors.ts
import { buildGraph } from '../src/core/graph/graph.ts';
import { LATTICES, type Lattice } from '../src/core/graph/lattice.ts';
import { type GridScenario, Role } from '../src/core/graph/scenario.ts';
import { type Random, seededRandom } from '../src/core/random.ts';
import { zoningFor } from '../src/core/strategies/framework/zoning.ts';

const BS = [2, 4, 8, 16, 32, 64, 128];
const SIDES = [25, 50, 101, 199, 200];

type ExitPattern = (x: number, y: number, random: Random) => boolean;

const EXITS: Record<string, ExitPattern[]> = {
  random: [0.001, 0.02, 0.1, 0.3].map((share) => (_x, _y, random) => random() < share),
  walls: [
    (x) => x % 23 === 11,
    (_x, y) => y % 23 === 11,
    (x, y) => (x + y) % 37 === 5,
    (x, y, random) => (x % 16 === 7 || y % 16 === 7) && random() < 0.9,
  ],
};

function gridWith(lattice: Lattice, side: number, isExit: ExitPattern): GridScenario {
  const random = seededRandom(side);
  const roles = new Uint8Array(side * side).map((_, v) =>
    isExit(v % side, Math.floor(v / side), random) ? Role.Exit : Role.Floor,
  );
  return { kind: 'grid', lattice, width: side, height: side, roles };
}

console.log(`| Lattice | Exits | ${BS.map((B) => `B = ${B}`).join(' | ')} |`);
console.log(`|---|---|${'--:|'.repeat(BS.length)}`);
for (const lattice of LATTICES) {
  for (const [name, patterns] of Object.entries(EXITS)) {
    const graphs = SIDES.flatMap((side) =>
      patterns.map((pattern) => buildGraph(gridWith(lattice, side, pattern))),
    );
    const most = BS.map((B) => Math.max(...graphs.map((graph) => zoningFor(graph, B).colors)));
    console.log(`| ${lattice} | ${name} | ${most.join(' | ')} |`);
  }
}
