import type { Crowd } from '../figure/crowd.ts';
import type { View } from '../figure/view.ts';
import { type Context, newContext, paint, prepare } from './paint.ts';
import type { Sheet } from './sheet.ts';

/** One picture, ready to be put together: sheets, the agents, and more sheets. */
export interface Stack {
  readonly view: View;
  readonly below: readonly Sheet[];
  readonly crowd: Crowd;
  readonly above: readonly Sheet[];
}

export interface Surface {
  readonly canvas: HTMLCanvasElement;
  /** The most device pixels that a side of the picture may have. */
  readonly largestSide: number;
  show(stack: Stack): void;
}

/** Draws without WebGL: before Pixi has loaded, where there is none, and for video. */
export class CanvasSurface implements Surface {
  readonly largestSide = 4096;
  readonly context: Context;

  constructor(context = newContext()) {
    this.context = context;
  }

  get canvas(): HTMLCanvasElement {
    return this.context.canvas;
  }

  show({ view, below, crowd, above }: Stack): void {
    const { context } = this;
    const lay = (sheet: Sheet): void => {
      const { left, top, right, bottom } = sheet.boxIn(view.framing);
      context.drawImage(sheet.canvas, left, top, right - left, bottom - top);
    };
    prepare(context, view.framing, view.ratio);
    context.fillStyle = view.theme.background;
    context.fillRect(0, 0, view.framing.width + 1, view.framing.height + 1);
    below.forEach(lay);
    paint(context, crowd.shapes(view));
    above.forEach(lay);
  }
}
