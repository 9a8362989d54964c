import { NONE } from '../../core/graph/graph.ts';
import { type GridScenario, Role } from '../../core/graph/scenario.ts';
import { isOn, zoningOf } from '../scene.ts';
import { mix } from '../theme.ts';
import { TILINGS } from '../tiling.ts';
import { BLOB, cellPaths, crispWidth, outlined } from './cells.ts';
import { Path, pathFor, type Shape } from './shapes.ts';
import type { View } from './view.ts';
import { isSelfSufficient, litColor, type ZoneFills, zoneFills } from './zone-style.ts';

/** The zones' fills, with self-sufficient zones hatched. */
export function zoneAreas(view: View): Shape[] {
  const style = zoneFills(view.scene);
  if (!style) return [];
  const { zoneOf } = style.zoning;
  if (!view.layout.isGrid) return zoneBlobs(view, style);
  const paths = cellPaths(view, view.vertices, (v) =>
    zoneOf[v] === NONE ? undefined : style.indexOf(zoneOf[v]),
  );
  const abutting = (view.scene.scenario as GridScenario).lattice !== 'square';
  const fills = Array.from(paths, ([index, path]) => ({
    path,
    fill: style.fills[index],
    abutting,
  }));
  return [...fills, ...hatching(view, style)];
}

function zoneBlobs(view: View, { zoning, fills, indexOf }: ZoneFills): Shape[] {
  const { theme, vertices } = view;
  const { zoneOf, parent } = zoning;
  const paths = new Map<number, Path>();
  // Along the tree alone: all of a zone's edges would bury a dense graph.
  for (const v of vertices) {
    if (zoneOf[v] === NONE) continue;
    const path = pathFor(paths, indexOf(zoneOf[v]));
    if (parent[v] === NONE || parent[v] === v) path.dot(view.at(v));
    else path.line(view.at(v), view.at(parent[v]));
  }
  const width = view.cell * BLOB;
  const rim = view.weight(0.03, 1, 2);
  // The lit zones come first in `fills`, and belong on top.
  return [...paths]
    .sort(([a], [b]) => b - a)
    .flatMap(([index, path]) => {
      const border =
        [theme.activeBorder, theme.hatch][index] ?? mix(fills[index], theme.zoneBorder, 0.5);
      const body = { path, stroke: fills[index], width };
      if (view.cell < 10) return [body];
      return [{ path, stroke: border, width: width + rim * (index === 0 ? 3 : 2) }, body];
    });
}

function hatching(view: View, { zoning }: ZoneFills): Shape[] {
  const { cell, scene } = view;
  if (!isOn(scene, 'zones') || cell < 7) return [];
  const square = (scene.scenario as GridScenario).lattice === 'square';
  // Each stroke is a shift off the diagonal and a half length. Those of square cells join up.
  let strokes = square ? [[0, 0.5]] : [[0, 0.33]];
  if (cell >= 20)
    strokes = [
      ...strokes,
      ...[-1, 1].map((side) => (square ? [side / 4, 0.25] : [side / 5, 0.27])),
    ];
  const path = new Path();
  for (const vertex of view.vertices) {
    const zone = zoning.zoneOf[vertex];
    if (zone === NONE || !isSelfSufficient(zoning, zone)) continue;
    const { x, y } = view.at(vertex);
    for (const [shift, half] of strokes) {
      path.moveTo(x + (shift - half) * cell, y + (shift + half) * cell);
      path.lineTo(x + (shift + half) * cell, y + (shift - half) * cell);
    }
  }
  return [{ path, stroke: view.theme.hatch, width: view.weight(0.02, 0.75, 1.5) }];
}

export function zoneBorders(view: View): Shape[] {
  const zoning = zoneFills(view.scene)?.zoning;
  if (!zoning || view.cell < 4) return [];
  const { theme, vertices } = view;
  const { zoneOf, color } = zoning;
  const { roles } = view.scene.scenario;
  const lit = litColor(view.scene);
  const stroke = view.cell < 12 ? mix(theme.floor, theme.zoneBorder, 0.6) : theme.zoneBorder;
  const all = { vertices, labelOf: (v: number): number => zoneOf[v] };
  const active = {
    vertices,
    labelOf: (v: number): number =>
      roles[v] !== Role.Wall && color[zoneOf[v]] === lit ? zoneOf[v] : NONE,
  };
  return [
    outlined(view, all, stroke, view.weight(0.03, 1, 2)),
    ...(lit ? [outlined(view, active, theme.activeBorder, view.weight(0.07, 1, 4))] : []),
  ];
}

export function areaBorders(view: View): Shape[] {
  const { scenario } = view.scene;
  const zoning = zoningOf(view.scene);
  if (!zoning?.areas || scenario.kind !== 'grid' || !isOn(view.scene, 'areas')) return [];
  if (zoning.B * view.cell < 14) return [];
  const { xs, ys } = zoning.areas;
  const stroke = view.theme.area;
  if (view.coarse) {
    const { pitchX, pitchY } = TILINGS[scenario.lattice];
    const { map, cell } = view;
    const path = new Path();
    for (const x of xs)
      path
        .moveTo(map.left + x * pitchX * cell, map.top)
        .lineTo(map.left + x * pitchX * cell, map.bottom);
    for (const y of ys)
      path
        .moveTo(map.left, map.top + y * pitchY * cell)
        .lineTo(map.right, map.top + y * pitchY * cell);
    return [{ path, stroke, width: crispWidth(view, 0.5), opacity: 0.5 }];
  }
  const columns = bandOfEach(xs);
  const rows = bandOfEach(ys);
  const { width } = scenario;
  const labelOf = (v: number): number =>
    rows[Math.floor(v / width)] * xs.length + columns[v % width];
  return [outlined(view, { vertices: view.vertices, labelOf }, stroke, view.weight(0.05, 1, 3))];
}

function bandOfEach(cuts: readonly number[]): Int32Array {
  const bands = new Int32Array(cuts[cuts.length - 1]);
  for (let i = 1; i < cuts.length; i++) bands.fill(i, cuts[i - 1], cuts[i]);
  return bands;
}
