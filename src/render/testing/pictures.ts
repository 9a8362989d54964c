import { gridFromRows, Role } from '../../core/graph/scenario.ts';
import { fitCamera } from '../camera.ts';
import { layoutOf } from '../layout.ts';

export function pictureOf(scenario, scene = {}, shot = {}) {
  const size = { width: 800, height: 600 };
  const camera = fitCamera(layoutOf(scenario), size);
  return { scene: { scenario, theme: 'light', ...scene }, ...size, camera, ...shot };
}

export function emptyGrid(lattice, width, height) {
  return gridFromRows(Array(height).fill('.'.repeat(width)), lattice);
}

/** A zigzag path with an agent on its first vertex and an exit on its last. */
export function pathGraph(ids, { scale = 1, offset = 0 } = {}) {
  const roles = new Uint8Array(ids.length);
  roles[0] = Role.Homebase;
  roles[ids.length - 1] = Role.Exit;
  return {
    kind: 'graph',
    ids,
    positions: Float64Array.from(
      ids.flatMap((_, i) => [offset + i * scale, offset + (i % 2) * scale]),
    ),
    edges: Int32Array.from(ids.slice(1).flatMap((_, i) => [i, i + 1])),
    roles,
  };
}

export function frameOf(from, to, activities, skips = []) {
  return {
    step: 1,
    from: Int32Array.from(from),
    to: Int32Array.from(to),
    activities: Uint8Array.from(activities),
    skips,
    out: 0,
  };
}
