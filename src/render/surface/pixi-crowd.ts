import {
  BufferImageSource,
  CanvasSource,
  type Container,
  type IParticle,
  ParticleContainer,
  Rectangle,
  Sprite,
  Texture,
} from 'pixi.js';
import { addSprite, type Crowd, SPRITES, spriteShapes } from '../figure/crowd.ts';
import { type Bitmap, Path } from '../figure/shapes.ts';
import type { View } from '../figure/view.ts';
import type { Theme } from '../theme.ts';
import { newContext, paint, prepare } from './paint.ts';

/** More small agents than this are cheaper as pixels than as particles. */
const MOST_PARTICLES = 3000;
const ATLAS_COLUMNS = 4;
/** In device pixels. It keeps the atlas within 2,048, the least that WebGL promises. */
const LARGEST_CELL = 400;

/** The sprites painted at about their size on the screen, so that they stay crisp at any zoom. */
interface Atlas {
  readonly theme: Theme;
  /** In device pixels. */
  readonly cell: number;
  readonly textures: Texture[];
}

function paintAtlas(theme: Theme, cell: number, ratio: number): Atlas {
  const slot = 2 * Math.ceil(cell * 0.6 + 2);
  const context = newContext();
  const size = { width: ATLAS_COLUMNS * slot, height: Math.ceil(SPRITES / ATLAS_COLUMNS) * slot };
  prepare(context, size, 1);
  context.scale(ratio, ratio);
  const frames = Array.from({ length: SPRITES }, (_, sprite) => {
    const frame = new Rectangle(
      (sprite % ATLAS_COLUMNS) * slot,
      Math.floor(sprite / ATLAS_COLUMNS) * slot,
      slot,
      slot,
    );
    const center = { x: (frame.x + slot / 2) / ratio, y: (frame.y + slot / 2) / ratio };
    const path = addSprite(new Path(), sprite, center, cell / ratio);
    paint(context, spriteShapes(theme, { sprite, path, cell: cell / ratio }));
    return frame;
  });
  const source = new CanvasSource({ resource: context.canvas });
  return { theme, cell, textures: frames.map((frame) => new Texture({ source, frame })) };
}

export class PixiCrowd {
  private readonly particles = new ParticleContainer({
    dynamicProperties: { position: true, vertex: true, uvs: true, rotation: false, color: false },
  });
  private readonly pool: IParticle[] = [];
  private atlas?: Atlas;
  private dust?: { sprite: Sprite; pixels: Bitmap['pixels'] };

  update(view: View, crowd: Crowd): Container {
    return crowd.isDust(MOST_PARTICLES)
      ? this.showDust(crowd.dust(view))
      : this.showParticles(view, crowd);
  }

  destroy(): void {
    this.particles.destroy();
    this.atlas?.textures[0].destroy(true);
    this.dust?.sprite.destroy({ texture: true, textureSource: true });
  }

  private atlasFor({ theme, ratio }: View, crowd: Crowd): Atlas {
    // Half as large again as needed, in steps, so that a zoom paints few and sampling blurs none.
    const cell = Math.min(
      LARGEST_CELL,
      1.2 ** Math.ceil(Math.log(crowd.cell * ratio * 1.5) / Math.log(1.2)),
    );
    if (this.atlas?.theme === theme && this.atlas.cell === cell) return this.atlas;
    const spent = this.atlas;
    this.atlas = paintAtlas(theme, cell, cell / crowd.cell);
    this.particles.texture = this.atlas.textures[0];
    // The shader still holds the old texture until the next picture is drawn.
    if (spent) spent.textures[0].source.unload();
    return this.atlas;
  }

  private showParticles(view: View, crowd: Crowd): Container {
    const { textures, cell } = this.atlasFor(view, crowd);
    const { pool, particles } = this;
    while (pool.length < crowd.count) {
      pool.push({
        x: 0,
        y: 0,
        scaleX: 1,
        scaleY: 1,
        anchorX: 0.5,
        anchorY: 0.5,
        rotation: 0,
        color: -1,
        texture: textures[0],
      });
    }
    for (let i = 0; i < crowd.count; i++) {
      const particle = pool[i];
      particle.x = crowd.xs[i];
      particle.y = crowd.ys[i];
      particle.scaleX = (crowd.scales[i] * crowd.cell) / cell;
      particle.scaleY = particle.scaleX;
      particle.texture = textures[crowd.sprites[i]];
    }
    if (particles.particleChildren.length !== crowd.count) {
      particles.particleChildren = pool.slice(0, crowd.count);
      particles.update();
    }
    return particles;
  }

  private showDust({ pixels, columns, rows, box }: Bitmap): Container {
    if (this.dust?.pixels === pixels && this.dust.sprite.texture.width === columns) {
      this.dust.sprite.texture.source.update();
    } else {
      this.dust?.sprite.destroy({ texture: true, textureSource: true });
      const source = new BufferImageSource({
        resource: new Uint8Array(pixels.buffer),
        width: columns,
        height: rows,
        format: 'rgba8unorm',
        scaleMode: 'nearest',
        alphaMode: 'premultiplied-alpha',
      });
      this.dust = { sprite: new Sprite(new Texture({ source })), pixels };
    }
    this.dust.sprite.position.set(box.left, box.top);
    return this.dust.sprite;
  }
}
