import { figureOf } from '../figure/figure.ts';
import type { Picture } from '../scene.ts';
import { newContext, paint, prepare } from '../surface/paint.ts';
import { asciiLink, type Credit, SOFTWARE } from './credit.ts';
import { cropped } from './crop.ts';
import { withText } from './png-chunks.ts';

export interface PngOptions extends Credit {
  /** Image pixels to a CSS pixel: 2 unless given, and less if a side would pass 4,096. */
  readonly scale?: number;
}

/** The link is in the text chunk `Source`. */
export async function exportPng(
  picture: Picture,
  { link, title = picture.scene.scenario.name, scale = 2 }: PngOptions,
): Promise<Blob> {
  await document.fonts.ready;
  const framing = cropped(picture);
  const ratio = Math.min(scale, 4096 / Math.max(framing.width, framing.height));
  const context = newContext();
  prepare(context, framing, ratio);
  paint(context, figureOf(picture, { ...framing, ratio }));
  const blob = await new Promise<Blob | null>((resolve) => context.canvas.toBlob(resolve));
  if (!blob) throw new Error('The browser could not make the image. Try a smaller size.');
  const entries = { Source: asciiLink(link), Software: SOFTWARE, ...(title && { Title: title }) };
  return new Blob([withText(new Uint8Array(await blob.arrayBuffer()), entries)], {
    type: 'image/png',
  });
}
