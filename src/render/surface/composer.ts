import type { Scenario } from '../../core/graph/scenario.ts';
import { fitCamera } from '../camera.ts';
import { Crowd } from '../figure/crowd.ts';
import { type Planes, planesOf } from '../figure/figure.ts';
import { groundShapes } from '../figure/ground.ts';
import { motionOf } from '../figure/motion.ts';
import { type Framing, View } from '../figure/view.ts';
import { isEditOf } from '../rig.ts';
import type { Shot } from '../scene.ts';
import { Sheet } from './sheet.ts';
import type { Stack } from './surface.ts';

const OVERVIEW = { width: 360, height: 360, budget: 2000 };
/** A map with no more vertices, and no more edges, than this is always painted in one go. */
const SMALL_MAP = 2500;

export interface Effort {
  /** How long it may paint the sheets of a big map. Unless given, until they are done. */
  readonly sliceMs?: number;
  readonly withOverview?: boolean;
}

/** Turns shots into stacks, and paints again only the sheets that have changed. */
export class Composer {
  /** The whole map, small and without layers. */
  readonly overview = new Sheet();
  /** Whether the last stack held a sheet that was out of date. */
  behind = false;
  private readonly crowd = new Crowd();
  private readonly sheets: Record<keyof Planes, Sheet>;
  private scenario?: Scenario;

  constructor(onGpu = false) {
    const [ground, underlay, captions, overlay] = Array.from({ length: 4 }, () => new Sheet(onGpu));
    this.sheets = { ground, underlay, captions, overlay };
  }

  compose(shot: Shot, framing: Framing, { sliceMs = Infinity, withOverview }: Effort = {}): Stack {
    const start = performance.now();
    const { scenario } = shot.scene;
    if (this.scenario && !isEditOf(this.scenario, scenario)) this.forget(true);
    this.scenario = scenario;
    const view = new View(shot.scene, framing);
    const motion = motionOf(shot);
    const planes = planesOf(view, motion);
    const size = Math.max(
      scenario.roles.length,
      scenario.kind === 'graph' ? scenario.edges.length / 2 : 0,
    );
    const slice = size > SMALL_MAP ? sliceMs : Infinity;
    const deadline = (): number => performance.now() + slice / 2;
    const { ground, underlay, captions, overlay } = this.sheets;
    const grounded = ground.update(planes.ground, framing, start + slice);
    const done = [
      grounded && captions.update(planes.captions, framing, deadline()),
      underlay.update(planes.underlay, framing, deadline()),
      // It marks the agents, and so cannot trail behind them.
      overlay.update(planes.overlay, framing, Infinity),
      !withOverview || this.updateOverview(view, deadline()),
    ];
    this.behind = done.includes(false);
    // The overview fills in what a ground from an older camera does not reach.
    const backdrop = !grounded && withOverview ? [this.overview] : [];
    return {
      view,
      below: [...backdrop, ground, underlay].filter(({ blank }) => !blank),
      crowd: ground.blank ? new Crowd() : this.crowd.place(view, motion),
      above: [captions, overlay].filter(({ blank }) => !blank),
    };
  }

  /** For when a font has arrived. With `erase`, nothing painted so far is shown again. */
  forget(erase = false): void {
    for (const sheet of [...Object.values(this.sheets), this.overview]) sheet.forget(erase);
  }

  private updateOverview({ scene: { scenario, theme }, layout }: View, deadline: number): boolean {
    const framing = { ...OVERVIEW, camera: fitCamera(layout, OVERVIEW) };
    const view = new View({ scenario, theme, layers: { homebases: false } }, framing);
    const plane = { inputs: [scenario, theme], shapes: () => groundShapes(view) };
    return this.overview.update(plane, framing, deadline);
  }
}
