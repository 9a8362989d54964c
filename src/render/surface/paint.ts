import {
  type Bitmap,
  FONT,
  FONT_WEIGHT,
  type PathShape,
  type Pen,
  type Shape,
  type TextShape,
} from '../figure/shapes.ts';
import type { Size } from '../geometry.ts';

export type Context = CanvasRenderingContext2D;

/** Painted by the processor unless asked: a GPU that is only emulated is many times slower. */
export function newContext(onGpu = false): Context {
  const context = document.createElement('canvas').getContext('2d', { willReadFrequently: !onGpu });
  if (!context) throw new Error('This browser gives no canvas to draw on.');
  return context;
}

/** Empties the canvas, and makes it `size` in CSS pixels at `ratio` device pixels to each. */
export function prepare(context: Context, size: Size, ratio: number): void {
  const { canvas } = context;
  const width = Math.max(1, Math.round(size.width * ratio));
  const height = Math.max(1, Math.round(size.height * ratio));
  context.resetTransform();
  // A painting may have been dropped halfway through a path.
  context.globalAlpha = 1;
  context.setLineDash([]);
  if (canvas.width === width && canvas.height === height) context.clearRect(0, 0, width, height);
  else Object.assign(canvas, { width, height });
  context.scale(ratio, ratio);
}

export function paint(context: Context, shapes: readonly Shape[]): void {
  for (const shape of shapes) Array.from(painting(context, shape));
}

/** Paints a shape, and yields wherever that may pause. */
export function* painting(context: Context, shape: Shape): Generator<void> {
  context.lineCap = 'round';
  context.lineJoin = 'round';
  context.textAlign = 'center';
  if ('path' in shape) yield* paintPath(context, shape);
  else if ('text' in shape) paintText(context, shape);
  else paintBitmap(context, shape);
  yield;
}

/** One path of thousands of parts is many times slower to rasterize than its parts in batches. */
const BATCH = 64;

function* paintPath(
  context: Context,
  { path, fill, stroke, width = 1, dash, opacity = 1, abutting }: PathShape,
): Generator<void> {
  let [startX, startY] = [0, 0];
  const pen: Pen = {
    moveTo(x, y) {
      startX = x;
      startY = y;
      context.moveTo(x, y);
    },
    lineTo: (x, y) => context.lineTo(x, y),
    // With round joins this looks the same, and Chromium's closePath takes time by the path's size.
    closePath: () => context.lineTo(startX, startY),
    circle(x, y, radius) {
      context.moveTo(x + radius, y);
      context.arc(x, y, radius, 0, 2 * Math.PI);
    },
  };
  if (fill) context.fillStyle = fill;
  if (stroke) context.strokeStyle = stroke;
  context.lineWidth = width;
  context.globalAlpha = opacity;
  context.setLineDash(dash ? [dash, dash] : []);
  context.beginPath();
  // Batches would show where translucent parts overlap (thin lines hardly do), and where cells meet.
  const seamless = !abutting && (opacity === 1 || (!fill && width <= 1));

  const batch = seamless && path.length > 8 * BATCH ? BATCH : Infinity;
  for (const _ of path.replay(pen, batch)) {
    if (fill) context.fill();
    if (stroke) context.stroke();
    context.beginPath();
    yield;
  }
  context.globalAlpha = 1;
  context.setLineDash([]);
}

function paintText(context: Context, { text, x, y, size, color, halo }: TextShape): void {
  const baseline = y + size * 0.36;
  context.font = `${FONT_WEIGHT} ${size}px ${FONT}`;
  if (halo) {
    context.strokeStyle = halo;
    context.lineWidth = size / 4;
    context.strokeText(text, x, baseline);
  }
  context.fillStyle = color;
  context.fillText(text, x, baseline);
}

let scratch: Context | undefined;

function paintBitmap(context: Context, { pixels, columns, rows, box }: Bitmap): void {
  scratch ??= newContext();
  prepare(scratch, { width: columns, height: rows }, 1);
  scratch.putImageData(new ImageData(new Uint8ClampedArray(pixels.buffer), columns, rows), 0, 0);
  const width = box.right - box.left;
  // Large pixels keep hard edges. Small ones would beat against the screen's.
  const zoom = (width / columns) * context.getTransform().a;
  context.imageSmoothingEnabled = zoom < 3 && !Number.isInteger(zoom);
  context.drawImage(scratch.canvas, box.left, box.top, width, box.bottom - box.top);
  context.imageSmoothingEnabled = true;
}
