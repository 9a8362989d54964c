import { toScreen, toWorld } from '../camera.ts';
import { isBlank, type Plane } from '../figure/figure.ts';
import type { Framing } from '../figure/view.ts';
import { type Box, boxOf } from '../geometry.ts';
import { newContext, paint, prepare } from './paint.ts';

export function sameItems(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((item, i) => item === b[i]);
}

function numbersOf({ camera, width, height, ratio }: Framing): unknown[] {
  return [camera.x, camera.y, camera.scale, width, height, ratio];
}

/** A plane painted on a canvas of the picture's size, and kept until it changes. */
export class Sheet {
  private readonly context = newContext();
  private inputs: readonly unknown[] = [];
  private framing?: Framing;
  blank = true;
  /** Counts the paintings, so that a texture knows when to follow. */
  version = 0;

  get canvas(): HTMLCanvasElement {
    return this.context.canvas;
  }

  shows(plane: Plane): boolean {
    return sameItems(plane.inputs, this.inputs);
  }

  isFramedBy(framing: Framing): boolean {
    return this.framing !== undefined && sameItems(numbersOf(framing), numbersOf(this.framing));
  }

  /** Gives whether it had to paint. */
  update(plane: Plane, framing: Framing): boolean {
    if (this.shows(plane) && this.isFramedBy(framing)) return false;
    const shapes = plane.shapes().filter((shape) => !isBlank(shape));
    this.inputs = plane.inputs;
    this.framing = framing;
    this.blank = shapes.length === 0;
    if (this.blank) return true;
    prepare(this.context, framing, framing.ratio ?? 1);
    paint(this.context, shapes);
    this.version++;
    return true;
  }

  forget(): void {
    this.inputs = [];
  }

  /** Where the canvas belongs in a picture, whose camera may have moved since it was painted. */
  boxIn(now: Framing): Box {
    const then = this.framing ?? now;
    const ratio = then.ratio ?? 1;
    const corner = { x: this.canvas.width / ratio, y: this.canvas.height / ratio };
    const [a, b] = [{ x: 0, y: 0 }, corner].map((point) =>
      this.isFramedBy(now) ? point : toScreen(now.camera, now, toWorld(then.camera, then, point)),
    );
    return boxOf(a, b);
  }
}
