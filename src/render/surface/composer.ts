import { fitCamera } from '../camera.ts';
import { Crowd } from '../figure/crowd.ts';
import { PLANES, planesOf } from '../figure/figure.ts';
import { groundShapes } from '../figure/ground.ts';
import { motionOf } from '../figure/motion.ts';
import { type Framing, View } from '../figure/view.ts';
import { layoutOf } from '../layout.ts';
import type { Scene, Shot } from '../scene.ts';
import { Sheet } from './sheet.ts';
import type { Stack } from './surface.ts';

const OVERVIEW_SIDE = 360;

/** Turns shots into stacks, and paints again only the sheets that have changed. */
export class Composer {
  readonly crowd = new Crowd();
  private readonly sheets = {
    ground: new Sheet(),
    underlay: new Sheet(),
    captions: new Sheet(),
    overlay: new Sheet(),
  };
  private readonly overviewSheet = new Sheet();
  /** Whether the last stack's ground was painted for it, or was stretched from an older camera. */
  ground: 'kept' | 'painted' | 'stretched' = 'kept';

  /** In a `hurry`, a ground that only the camera has outdated is stretched, not painted. */
  compose(shot: Shot, framing: Framing, hurry = false): Stack {
    const view = new View(shot.scene, framing);
    const motion = motionOf(shot);
    const planes = planesOf(view, motion);
    const { ground, underlay, captions, overlay } = this.sheets;
    if (hurry && ground.shows(planes.ground) && !ground.isFramedBy(framing))
      this.ground = 'stretched';
    else {
      this.ground = ground.update(planes.ground, framing) ? 'painted' : 'kept';
      captions.update(planes.captions, framing);
    }
    underlay.update(planes.underlay, framing);
    overlay.update(planes.overlay, framing);
    // The overview fills in what a stretched ground does not reach.
    const backdrop = this.ground === 'stretched' ? [this.overview(shot.scene)] : [];
    return {
      view,
      below: [...backdrop, ground, underlay].filter(({ blank }) => !blank),
      crowd: this.crowd.place(view, motion),
      above: [captions, overlay].filter(({ blank }) => !blank),
    };
  }

  /** The whole map, small and without layers. */
  overview({ scenario, theme }: Scene): Sheet {
    const size = { width: OVERVIEW_SIDE, height: OVERVIEW_SIDE };
    const framing = { ...size, camera: fitCamera(layoutOf(scenario), size), budget: 2000 };
    const layers = { homebases: false };
    const shapes = (): ReturnType<typeof groundShapes> =>
      groundShapes(new View({ scenario, theme, layers }, framing));
    this.overviewSheet.update({ inputs: [scenario, theme], shapes }, framing);
    return this.overviewSheet;
  }

  /** For when a font has arrived, or the browser has dropped what the canvases held. */
  forget(): void {
    for (const plane of PLANES) this.sheets[plane].forget();
    this.overviewSheet.forget();
  }
}
