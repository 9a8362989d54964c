import type { Framing } from '../figure/view.ts';
import type { Shot } from '../scene.ts';
import { Composer } from './composer.ts';
import type { PixiSurface } from './pixi-surface.ts';
import { CanvasSurface, type Surface } from './surface.ts';

/** A ground that takes longer than this to paint is not painted for every move of the camera. */
const QUICK_MS = 8;
/** While the camera moves, a slow ground gets at most one part in this many of the time. */
const SHARE_OF_TIME = 6;
/** Safari refuses a larger canvas. */
const MOST_PIXELS = 4096 * 4096;

/**
 * The canvas in the page. A plain one shows the first picture while Pixi loads, and takes over
 * again where there is no WebGL or while its context is lost. `data-renderer` names the one in use.
 */
export class Display {
  readonly composer = new Composer();
  readonly ready: Promise<void>;
  private readonly host: HTMLElement;
  private readonly redraw: () => void;
  private readonly plain = new CanvasSurface();
  private pixi?: PixiSurface;
  private state: 'loading' | 'webgl' | 'canvas' | 'destroyed' = 'loading';
  private shown?: Surface;
  private hurryUntil = 0;

  /** `redraw` asks for another call of `show`. */
  constructor(host: HTMLElement, redraw: () => void) {
    this.host = host;
    this.redraw = redraw;
    this.ready = this.loadPixi();
  }

  show(shot: Shot, framing: Framing): void {
    const surface = (this.state === 'webgl' && this.pixi) || this.plain;
    const { width, height } = framing;
    const ratio = Math.min(
      window.devicePixelRatio,
      surface.largestSide / Math.max(width, height),
      Math.sqrt(MOST_PIXELS / (width * height)),
    );
    const start = performance.now();
    surface.show(this.composer.compose(shot, { ...framing, ratio }, start < this.hurryUntil));
    const cost = performance.now() - start;
    const { ground } = this.composer;
    if (ground === 'painted')
      this.hurryUntil = cost > QUICK_MS ? start + Math.min(400, cost * SHARE_OF_TIME) : 0;
    if (ground === 'stretched') this.redraw();
    this.mount(surface, ratio);
  }

  destroy(): void {
    this.state = 'destroyed';
    this.pixi?.destroy();
    this.pixi = undefined;
  }

  private mount(surface: Surface, ratio: number): void {
    const { canvas } = surface;
    const size = { width: `${canvas.width / ratio}px`, height: `${canvas.height / ratio}px` };
    Object.assign(canvas.style, { position: 'absolute', left: '0', top: '0', ...size });
    if (this.state !== 'loading' && this.host.dataset.renderer !== this.state) {
      this.host.dataset.renderer = this.state;
    }
    if (surface === this.shown) return;
    this.shown?.canvas.remove();
    this.host.prepend(canvas);
    this.shown = surface;
  }

  private async loadPixi(): Promise<void> {
    // The first picture goes out before Pixi is asked for.
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    if (this.isDestroyed()) return;
    try {
      const pixi = await (await import('./pixi-surface.ts')).PixiSurface.create();
      if (this.isDestroyed()) return pixi.destroy();
      pixi.canvas.addEventListener('webglcontextlost', () => this.enter('canvas'));
      pixi.canvas.addEventListener('webglcontextrestored', () => this.enter('webgl'));
      this.pixi = pixi;
      this.enter('webgl');
    } catch {
      this.enter('canvas');
    }
  }

  private isDestroyed(): boolean {
    return this.state === 'destroyed';
  }

  private enter(state: 'webgl' | 'canvas'): void {
    if (this.isDestroyed()) return;
    this.state = state;
    // What took the WebGL context may have emptied the sheets too.
    this.composer.forget();
    this.redraw();
  }
}
