import { NONE } from '../../core/graph/graph.ts';
import { Role } from '../../core/graph/scenario.ts';
import { type Box, clamp, overlap, type Point } from '../geometry.ts';
import { isOn, zoningOf } from '../scene.ts';
import { plate, type Shape, textWidth } from './shapes.ts';
import type { View } from './view.ts';
import { litColor } from './zone-style.ts';

const MOST_NUMBERS = 500;
const MOST_LABELS = 160;
const LONGEST_LABEL = 20;

/** The zones' color numbers and a graph's ids, where there is room for them. */
export function captionShapes(view: View): Shape[] {
  if (view.coarse) return [];
  const taken: Box[] = [];
  const claim = ({ x, y }: Point, width: number, height: number): boolean => {
    const box = {
      left: x - width / 2,
      right: x + width / 2,
      top: y - height / 2,
      bottom: y + height / 2,
    };
    if (taken.some((other) => overlap(box, other))) return false;
    taken.push(box);
    return true;
  };
  return [...colorNumbers(view, claim), ...vertexLabels(view, claim)];
}

/** Takes a place for a caption, unless another has it. */
type Claim = (center: Point, width: number, height: number) => boolean;

function colorNumbers(view: View, claim: Claim): Shape[] {
  const { scene, theme, cell, framing } = view;
  const zoning = zoningOf(scene);
  if (!zoning || !isOn(scene, 'colors')) return [];
  const lit = litColor(scene);
  const size = clamp(cell * 0.2, 10, 17);
  // In the corner of a cell, which agents leave free.
  const corner = view.layout.isGrid ? Math.max(0, cell / 2 - size * 0.85) : cell * 0.42;
  const lattice = scene.scenario.kind === 'grid' ? scene.scenario.lattice : 'square';
  const [dx, dy] = { square: [1, 1], triangular: [0, 1.2], hexagonal: [0, 1] }[lattice];
  const spots = new Map<number, Point>();
  for (const vertex of view.vertices) {
    const zone = zoning.zoneOf[vertex];
    if (zone === NONE || spots.has(zone)) continue;
    if (zoning.kind === 'balls' && scene.scenario.roles[vertex] === Role.Exit) continue;
    const spot = { x: view.x(vertex) - corner * dx, y: view.y(vertex) - corner * dy };
    if (spot.x > 0 && spot.y > 0 && spot.x < framing.width && spot.y < framing.height)
      spots.set(zone, spot);
  }
  const roomy = (zone: number): boolean =>
    (zoning.offsets[zone + 1] - zoning.offsets[zone]) * cell ** 2 >=
    (zoning.color[zone] === lit ? 700 : 1500);
  const isLit = (zone: number): boolean => zoning.color[zone] === lit;
  let zones = [...spots.keys()].filter(roomy).sort((a, b) => Number(isLit(b)) - Number(isLit(a)));
  if (zones.length > MOST_NUMBERS) zones = zones.filter(isLit).slice(0, MOST_NUMBERS);
  return zones.flatMap((zone) => {
    const text = String(zoning.color[zone]);
    const spot = spots.get(zone) as Point;
    if (!claim(spot, textWidth(text, size) + 6, size * 1.4)) return [];
    if (isLit(zone))
      return plate(
        { ...spot, text, size, color: theme.floor },
        theme.activeBorder,
        theme.activeZone,
      );
    return [{ ...spot, text, size, color: lit ? theme.mutedInk : theme.ink, halo: theme.floor }];
  });
}

function vertexLabels(view: View, claim: Claim): Shape[] {
  const { scene, theme, cell } = view;
  const { scenario } = scene;
  if (scenario.kind !== 'graph' || !isOn(scene, 'labels')) return [];
  if (view.vertices.length > MOST_LABELS || cell < 18) return [];
  const size = clamp(cell * 0.27, 11, 16);
  for (const vertex of view.vertices) claim(view.at(vertex), cell * 0.5, cell * 0.5);
  return view.vertices.flatMap((vertex) => {
    const text = shortened(scenario.ids[vertex]);
    const width = textWidth(text, size);
    const { x, y } = view.at(vertex);
    const down = cell * 0.38 + size * 0.65;
    const aside = cell * 0.42 + width / 2;
    const spot = [
      { x, y: y + down },
      { x, y: y - down },
      { x: x + aside, y },
      { x: x - aside, y },
    ].find((place) => claim(place, width + 2, size));
    return spot ? [{ ...spot, text, size, color: theme.mutedInk, halo: theme.background }] : [];
  });
}

function shortened(id: string): string {
  const letters = [...id.slice(0, 4 * LONGEST_LABEL).replace(/\s+/g, ' ')];
  return letters.length > LONGEST_LABEL
    ? `${letters.slice(0, LONGEST_LABEL - 1).join('')}…`
    : letters.join('');
}
