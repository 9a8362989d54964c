import { InputError } from '../../core/errors.ts';
import { jpegSize } from './jpeg-size.ts';
import { decodePgm } from './pgm.ts';
import { checkPixels, type Pixels } from './pixels.ts';

export interface PlanImage extends Pixels {
  readonly kind: string;
}

/** A browser has one, and Node has none. */
export type JpegDecoder = (bytes: Uint8Array) => Promise<Pixels>;

const SIGNATURES: readonly [kind: string, start: RegExp][] = [
  ['PNG', /^\x89PNG/],
  ['JPEG', /^\xff\xd8\xff/],
  // The sizes stand on a later line, or with the brightest value: "P2 3" may be an edge.
  ['PGM', /^P[25](\s*[\r\n#]|[ \t]+\d+[ \t]+\d+\s+(255|65535)\s)(?![^\r\n]*P\d)/],
  ['PBM or PPM', /^P[1346]\s*(#.*\s+)*[\r\n]\s*\d+\s+\d+\s/],
  ['GIF', /^GIF8[79]a/],
  ['WebP', /^RIFF.{4}WEBP/s],
  ['TIFF', /^(II\*\0|MM\0\*)/],
  ['BMP', /^BM.{4}\0{4}/s],
  ['HEIC or AVIF', /^.{4}ftyp(hei|mif|avif)/s],
];

export function pictureKind(bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 200));
  return SIGNATURES.find(([, start]) => start.test(head))?.[0];
}

export async function decodePicture(
  bytes: Uint8Array,
  decodeJpeg?: JpegDecoder,
): Promise<PlanImage> {
  const kind = pictureKind(bytes) ?? 'unknown';
  if (kind === 'PNG') return { kind, ...(await import('./png.ts')).decodePng(bytes) };
  if (kind === 'PGM') return { kind, ...decodePgm(bytes) };
  if (kind !== 'JPEG')
    throw new InputError(
      `The file is a ${kind} picture, which Evac Lab does not read. Save it as PNG.`,
    );
  checkPixels(...jpegSize(bytes));
  if (!decodeJpeg)
    throw new InputError(
      'The file is a JPEG picture, which only the page reads. Open it there, or save it as PNG.',
    );
  return { kind, ...(await decodeJpeg(bytes)) };
}
