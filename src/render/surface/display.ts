import type { Picture } from '../scene.ts';
import { Composer } from './composer.ts';
import type { PixiSurface } from './pixi-surface.ts';
import { CanvasSurface, type Surface } from './surface.ts';

/** How long a frame may paint the sheets of a big map. The rest waits for the next. */
const SLICE_MS = 8;
/** Safari refuses a larger canvas. */
const MOST_PIXELS = 4096 * 4096;
/** WebGL without a GPU keeps the processor from the workers, which a larger map needs. */
const MOST_EMULATED_VERTICES = 500;

/**
 * The canvas in the page. A plain one shows the first picture while Pixi loads, and takes over
 * again where there is no WebGL or while its context is lost. `data-renderer` names the one in use,
 * and `data-drawing` is set while a big map is still being painted.
 */
export class Display {
  composer = new Composer();
  readonly ready: Promise<void>;
  private readonly host: HTMLElement;
  private readonly redraw: () => void;
  private readonly plain = new CanvasSurface();
  private pixi?: PixiSurface;
  private state: 'loading' | 'webgl' | 'canvas' | 'destroyed' = 'loading';
  private shown?: Surface;
  private onGpu = false;

  /** `redraw` asks for another call of `show`. */
  constructor(host: HTMLElement, redraw: () => void) {
    this.host = host;
    this.redraw = redraw;
    this.ready = this.loadPixi();
  }

  /** `withOverview` keeps the composer's overview up to date. */
  show(picture: Picture, withOverview: boolean): void {
    const suitsPixi = this.onGpu || picture.scene.scenario.roles.length <= MOST_EMULATED_VERTICES;
    const surface = (this.state === 'webgl' && suitsPixi && this.pixi) || this.plain;
    const { camera, width, height } = picture;
    const ratio = Math.min(
      window.devicePixelRatio,
      surface.largestSide / Math.max(width, height),
      Math.sqrt(MOST_PIXELS / (width * height)),
    );
    surface.show(
      this.composer.compose(
        picture,
        { camera, width, height, ratio },
        { sliceMs: SLICE_MS, withOverview },
      ),
    );
    const { behind } = this.composer;
    this.host.toggleAttribute('data-drawing', behind);
    if (behind) this.redraw();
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
    const name = surface === this.plain ? 'canvas' : 'webgl';
    if (this.state !== 'loading' && this.host.dataset.renderer !== name) {
      this.host.dataset.renderer = name;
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
    const onGpu = state === 'webgl' && this.pixi?.isHardware === true;
    // What takes the WebGL context empties the sheets on the GPU too, so they move with it.
    if (onGpu !== this.onGpu) this.composer = new Composer(onGpu);
    this.onGpu = onGpu;
    this.redraw();
  }
}
