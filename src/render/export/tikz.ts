import { InputError } from '../../core/errors.ts';
import { figureOf } from '../figure/figure.ts';
import type { PathShape, Shape, TextShape } from '../figure/shapes.ts';
import { View } from '../figure/view.ts';
import { type Box, clipSegment, grow, type Point } from '../geometry.ts';
import type { Picture } from '../scene.ts';
import { asciiLink, type Credit, SOFTWARE, short } from './credit.ts';
import { cropped } from './crop.ts';
import { texText } from './tex-text.ts';

/** The longer side in points: 12 cm, which fits a column of text. */
const SIDE = 341;
/** TeX's default memory holds a page of about twice as many points. A circle counts as several. */
const MOST_POINTS = 60_000;
const POINTS_IN_CIRCLE = 7;
/** TeX cannot read a line of 200,000 letters. */
const LONGEST_LINE = 50_000;

/**
 * A file that compiles by itself, and that `\input` takes into a document that has loaded TikZ.
 * The link is in the comment at its top. Throws InputError if TeX could not hold the picture.
 */
export function exportTikz(
  picture: Picture,
  { link, title = picture.scene.scenario.name }: Credit,
): string {
  const framing = { ...cropped(picture), ratio: 8, budget: MOST_POINTS };
  if (new View(picture.scene, framing).coarse) throw tooMuch();
  const scale = SIDE / Math.max(framing.width, framing.height);
  const writer = new TikzWriter(scale, {
    left: 0,
    top: 0,
    right: framing.width,
    bottom: framing.height,
  });
  // The first shape is the background. A light figure goes on the paper's own white.
  const body = figureOf(picture, framing)
    .slice(picture.scene.theme === 'light' ? 1 : 0)
    .flatMap((shape) => writer.commands(shape));
  const [width, height] = [framing.width, framing.height].map((pixels) => short(pixels * scale));
  const linkLines = asciiLink(link).match(new RegExp(`.{1,${LONGEST_LINE}}`, 'g')) ?? [];
  return [
    `% ${title ? `${texText(title.slice(0, 200))}: a` : 'A'} figure from ${SOFTWARE}. This link reproduces it:`,
    ...linkLines.map((line) => `% ${line}`),
    '% Compile this file by itself, or \\input it after \\usepackage{tikz}.',
    '\\ifdefined\\tikzpicture\\def\\evacbegin{}\\def\\evacend{}\\else',
    '  \\def\\evacbegin{\\documentclass{article}\\usepackage{tikz}%',
    `    \\usepackage[papersize={${width}pt,${height}pt},margin=0pt]{geometry}%`,
    '    \\pagestyle{empty}\\topskip=0pt\\begin{document}\\noindent}%',
    '  \\def\\evacend{\\end{document}}%',
    '\\fi\\evacbegin',
    '\\begin{tikzpicture}[x=1pt, y=-1pt, line cap=round, line join=round, inner sep=0pt]',
    ...Array.from(
      writer.colors,
      (color) => `\\definecolor{${nameOf(color)}}{HTML}{${color.slice(1).toUpperCase()}}`,
    ),
    `\\clip (0,0) rectangle (${width},${height});`,
    ...body,
    '\\end{tikzpicture}\\evacend\n',
  ].join('\n');
}

function tooMuch(): InputError {
  return new InputError(
    'This picture has too many shapes for TeX. Zoom in, switch off some layers, or export it as SVG.',
  );
}

function nameOf(color: string): string {
  return `evac${color.slice(1)}`;
}

class TikzWriter {
  readonly colors = new Set<string>();
  private readonly scale: number;
  /** Lines are cut to this, as TeX has no lengths over 16,383 points. */
  private readonly reach: Box;
  private points = 0;

  constructor(scale: number, page: Box) {
    this.scale = scale;
    this.reach = grow(page, 2000 / scale);
  }

  commands(shape: Shape): string[] {
    if ('pixels' in shape) throw tooMuch();
    const commands = 'path' in shape ? this.paths(shape) : [this.node(shape)];
    if (this.points > MOST_POINTS) throw tooMuch();
    return commands;
  }

  private color(color: string): string {
    this.colors.add(color);
    return nameOf(color);
  }

  private length(pixels: number): string {
    return `${short(pixels * this.scale)}pt`;
  }

  private place({ x, y }: Point): string {
    this.points++;
    return `(${short(x * this.scale)},${short(y * this.scale)})`;
  }

  private paths({ path, fill, stroke, width = 1, dash, opacity }: PathShape): string[] {
    const batches: string[][] = [[]];
    const write = (text: string): number => batches[batches.length - 1].push(text);
    let pen: Point = { x: 0, y: 0 };
    let written: Point | undefined;
    const moveTo = (x: number, y: number): void => {
      pen = { x, y };
      written = undefined;
    };
    const lineTo = (x: number, y: number): void => {
      const segment = clipSegment(pen, { x, y }, this.reach);
      pen = { x, y };
      if (!segment) return;
      const [from, to] = segment;
      if (from.x !== written?.x || from.y !== written.y) write(`\n  ${this.place(from)}`);
      write(` -- ${this.place(to)}`);
      written = to;
    };
    const circle = (x: number, y: number, radius: number): void => {
      if (!clipSegment({ x, y }, { x, y }, this.reach)) return;
      this.points += POINTS_IN_CIRCLE;
      write(`\n  ${this.place({ x, y })} circle[radius=${this.length(radius)}]`);
    };
    // TikZ takes time by the square of a path's length. Translucent paths must stay whole.
    const batch = opacity === undefined || (!fill && width <= 1) ? 100 : 2000;
    path.replay(
      { moveTo, lineTo, circle, closePath: () => written && write(' -- cycle') },
      batch,
      () => batches.push([]),
    );
    const style = [
      // Holes in the fog wind the other way, but TikZ's circles wind only one way.
      fill && `fill=${this.color(fill)}${opacity === undefined ? '' : ', even odd rule'}`,
      stroke && `draw=${this.color(stroke)}, line width=${this.length(width)}`,
      dash && `dash pattern=on ${this.length(dash)} off ${this.length(dash)}`,
      opacity !== undefined && `opacity=${short(opacity)}`,
    ].filter(Boolean);
    return batches
      .filter((parts) => parts.length > 0)
      .map((parts) => `\\path[${style.join(', ')}]${parts.join('')};`);
  }

  /** Scaled from 10 points, a size that every font has. */
  private node({ text, x, y, size, color }: TextShape): string {
    this.points += POINTS_IN_CIRCLE;
    const style = `anchor=base, text=${this.color(color)}, scale=${short((size * this.scale) / 10)}`;
    const font = '\\fontsize{10}{10}\\sffamily\\bfseries';
    return `\\node[${style}, font=${font}] at ${this.place({ x, y: y + size * 0.36 })} {${texText(text)}};`;
  }
}
