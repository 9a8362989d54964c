import { toWorld } from '../camera.ts';
import { type Framing, View } from '../figure/view.ts';
import { grow } from '../geometry.ts';
import type { Picture } from '../scene.ts';

/** The picture's framing without the empty space around the map, in whole pixels. */
export function cropped(picture: Picture): Framing {
  const view = new View(picture.scene, picture);
  // A graph's labels stick out past its vertices.
  const map = grow(view.map, view.layout.isGrid ? 12 : 56);
  const left = Math.max(0, Math.floor(map.left));
  const top = Math.max(0, Math.floor(map.top));
  const width = Math.ceil(Math.min(picture.width, map.right)) - left;
  const height = Math.ceil(Math.min(picture.height, map.bottom)) - top;
  if (width < 1 || height < 1)
    return { camera: picture.camera, width: picture.width, height: picture.height };
  const middle = toWorld(picture.camera, picture, { x: left + width / 2, y: top + height / 2 });
  return { camera: { ...middle, scale: picture.camera.scale }, width, height };
}
