import 'pixi.js/unsafe-eval';
import { CanvasSource, Container, Sprite, Texture, Ticker, WebGLRenderer } from 'pixi.js';
import type { Framing } from '../figure/view.ts';
import { PixiCrowd } from './pixi-crowd.ts';
import type { Sheet } from './sheet.ts';
import type { Stack, Surface } from './surface.ts';

/** Puts the picture together on the GPU: each sheet is a texture, and the agents are particles. */
export class PixiSurface implements Surface {
  readonly largestSide: number;
  /** False where the processor stands in for a GPU. */
  readonly isHardware: boolean;
  private readonly renderer: WebGLRenderer;
  private readonly root = new Container();
  private readonly crowd = new PixiCrowd();
  private readonly sprites = new Map<HTMLCanvasElement, { sprite: Sprite; version: number }>();

  /** Rejects where there is no WebGL. */
  static async create(): Promise<PixiSurface> {
    // Pixi's housekeeping would ask for every animation frame, and nothing here needs it.
    Ticker.system.autoStart = false;
    const renderer = new WebGLRenderer();
    await renderer.init({
      width: 1,
      height: 1,
      antialias: false,
      depth: false,
      skipExtensionImports: true,
      gcActive: false,
    });
    return new PixiSurface(renderer);
  }

  private constructor(renderer: WebGLRenderer) {
    const { gl } = renderer;
    const info = gl.getExtension('WEBGL_debug_renderer_info');
    const name = gl.getParameter(info?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER);
    this.isHardware = !/swiftshader|llvmpipe|software|basic render/i.test(name);
    this.renderer = renderer;
    this.largestSide = Math.min(8192, gl.getParameter(gl.MAX_TEXTURE_SIZE));
  }

  get canvas(): HTMLCanvasElement {
    return this.renderer.canvas;
  }

  show({ view, below, crowd, above }: Stack): void {
    const { renderer, root } = this;
    const { framing, ratio } = view;
    const width = Math.max(1, Math.round(framing.width * ratio));
    const height = Math.max(1, Math.round(framing.height * ratio));
    if (renderer.width !== width || renderer.height !== height) renderer.resize(width, height);
    renderer.background.color = view.theme.background;
    const spriteOf = (sheet: Sheet): Sprite => this.spriteOf(sheet, framing);
    root.scale.set(ratio);
    root.removeChildren();
    root.addChild(...below.map(spriteOf), this.crowd.update(view, crowd), ...above.map(spriteOf));
    renderer.render(root);
  }

  destroy(): void {
    // First, as its shaders still hold the textures.
    this.renderer.destroy({ removeView: true });
    for (const { sprite } of this.sprites.values())
      sprite.destroy({ texture: true, textureSource: true });
    this.crowd.destroy();
    this.root.destroy();
  }

  private spriteOf(sheet: Sheet, framing: Framing): Sprite {
    const { canvas, version } = sheet;
    const known = this.sprites.get(canvas);
    let sprite = known?.sprite;
    if (sprite?.texture.width !== canvas.width || sprite.texture.height !== canvas.height) {
      sprite?.destroy({ texture: true, textureSource: true });
      sprite = new Sprite(new Texture({ source: new CanvasSource({ resource: canvas }) }));
    } else if (known?.version !== version) sprite.texture.source.update();
    this.sprites.set(canvas, { sprite, version });
    const { left, top, right, bottom } = sheet.boxIn(framing);
    sprite.position.set(left, top);
    sprite.setSize(right - left, bottom - top);
    return sprite;
  }
}
