import {
  type HTMLAttributes,
  type ReactElement,
  useEffect,
  useEffectEvent,
  useMemo,
  useRef,
  useState,
} from 'react';
import type { Scenario } from '../../core/graph/scenario.ts';
import { LAYERS, type Scene } from '../../render/scene.ts';
import { Stage } from '../../render/stage.ts';
import type { Tool } from '../../render/tool.ts';
import { usePlayback } from '../../state/playback.ts';
import { type RunStore, useMainRun } from '../../state/runs.ts';
import { useView } from '../../state/view.ts';
import { stages } from './stages.ts';
import { useMoment, useZones } from './use-step.ts';

interface PictureProps
  extends Pick<HTMLAttributes<HTMLElement>, 'onKeyDown' | 'onKeyUp' | 'onBlur'> {
  readonly run: RunStore;
  readonly label: string;
  /** Drawn instead of the run's own. It must have the same vertices. */
  readonly scenario?: Scenario;
  readonly extra?: Partial<Scene>;
  readonly tool?: Tool;
  onStage?(stage: Stage | undefined): void;
}

function useScene({ run, scenario: other, extra }: PictureProps): Scene | undefined {
  const own = run((state) => state.scenario);
  const theme = useView((state) => state.theme);
  const names = useView((state) => state.layers);
  const layers = useMemo(
    () => Object.fromEntries(LAYERS.map((layer) => [layer, names.includes(layer)])),
    [names],
  );
  const zones = useZones(run);
  const moment = useMoment(run);
  const activeColor = moment?.epoch.B === zones?.zoning.B ? moment?.color || undefined : undefined;
  const scenario = other ?? own;
  return useMemo(
    () => scenario && { scenario, theme, layers, activeColor, ...zones, ...extra },
    [scenario, theme, layers, activeColor, zones, extra],
  );
}

/** A run on a stage. Frames go from the clock to the stage without passing through React. */
export function Picture(props: PictureProps): ReactElement {
  const { run, label, tool, onStage, onKeyDown, onKeyUp, onBlur } = props;
  const element = useRef<HTMLDivElement>(null);
  const [stage, setStage] = useState<Stage>();
  const scene = useScene(props);
  const { replay, steps, busy } = run();
  const isEmbedded = useView(({ mode }) => mode === 'embed');

  const mount = useEffectEvent(() => {
    if (!element.current || !scene) return undefined;
    const mounted = new Stage(element.current, scene);
    if (run === useMainRun) stages.main = mounted;
    setStage(mounted);
    onStage?.(mounted);
    return () => {
      if (stages.main === mounted) stages.main = undefined;
      onStage?.(undefined);
      mounted.destroy();
    };
  });
  const hasScene = scene !== undefined;
  useEffect(() => (hasScene ? mount() : undefined), [hasScene]);
  useEffect(() => scene && stage?.setScene(scene), [stage, scene]);
  useEffect(() => stage?.setTool(tool), [stage, tool]);
  useEffect(
    () => stage?.setOptions({ wheel: isEmbedded ? 'modifier' : 'always' }),
    [stage, isEmbedded],
  );
  useEffect(() => {
    const show = (): void => {
      const { step, fraction } = usePlayback.getState();
      stage?.showFrame(replay?.frameAt(step), step > steps ? 1 : fraction);
    };
    show();
    return usePlayback.subscribe(show);
  }, [stage, replay, steps]);

  return (
    <div
      ref={element}
      className="picture"
      role="application"
      aria-label={label}
      data-busy={busy || undefined}
      tabIndex={onKeyDown && 0}
      onKeyDown={onKeyDown}
      onKeyUp={onKeyUp}
      onBlur={onBlur}
    />
  );
}
