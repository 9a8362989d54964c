import { type ReactElement, useEffect, useMemo, useState } from 'react';
import { NONE } from '../../core/graph/graph.ts';
import { STRATEGY_INFO } from '../../core/strategies/catalog.ts';
import { formatCount } from '../../core/words.ts';
import type { Overlay, Scene } from '../../render/scene.ts';
import { linkCameras, type Stage } from '../../render/stage.ts';
import { useDocument } from '../../state/document.ts';
import { type RunStore, showRuns, useMainRun, useRivalRun } from '../../state/runs.ts';
import { useView } from '../../state/view.ts';
import {
  describeCursor,
  dropCursor,
  handleEditorKey,
  handleEditorKeyUp,
  useCursor,
} from '../editor/keyboard.ts';
import { Toolbar } from '../editor/toolbar.tsx';
import { toolFor, usableTool, usePreview } from '../editor/tools.ts';
import { bottleneckOverlays } from '../explain/bottleneck.ts';
import { type AgentFocus, agentScene, type ZoneFocus, zoneOverlays } from '../explain/focus.ts';
import { Legend, ViewControls } from '../picture/chrome.tsx';
import { Picture } from '../picture/picture.tsx';
import { useStep } from '../picture/use-step.ts';

export interface Focus {
  readonly agent?: AgentFocus;
  readonly zone?: ZoneFocus;
}

function useMarks({ agent, zone }: Focus): Partial<Scene> {
  const { obstacle, optimum } = useMainRun();
  const { showsBottleneck, seesAsAgent } = useView();
  const preview = usePreview((state) => state.overlay);
  const cursor = useCursor();
  const size = useDocument(({ scenario }) => scenario.roles.length);
  return useMemo(() => {
    const own = agent && agentScene(agent, seesAsAgent);
    const cursors = [cursor.vertex, cursor.anchor].filter((at) => at !== NONE && at < size);
    const overlays: Overlay[] = [
      ...(obstacle ? [{ kind: 'rings', at: obstacle.vertices, tone: 'danger' } as const] : []),
      ...(showsBottleneck && optimum ? bottleneckOverlays(optimum.bottleneck) : []),
      ...(zone ? zoneOverlays(zone) : []),
      ...(own?.overlays ?? []),
      ...(preview ? [preview] : []),
      ...cursors.map((at) => ({ kind: 'cursor', at }) as const),
    ];
    return { ...own, overlays };
  }, [agent, zone, obstacle, optimum, showsBottleneck, seesAsAgent, preview, cursor, size]);
}

export function Caption({ run }: { run: RunStore }): ReactElement {
  const { strategy, replay, steps, done } = run();
  const step = useStep(run);
  const out = replay?.outAfter(step) ?? 0;
  return (
    <p className={run === useMainRun ? 'caption' : 'caption rival'}>
      <b>{STRATEGY_INFO[strategy].label}</b>{' '}
      <span>
        {formatCount(out)} of {formatCount(replay?.homebases.length ?? 0)} out
        {done && <span className="spoiler">, all by step {formatCount(steps)}</span>}
      </span>
    </p>
  );
}

/** The document as an editable picture, and beside it the strategy that it is compared with. */
export function CanvasArea(focus: Focus): ReactElement {
  const { scenario, strategy, origin } = useDocument();
  const { compare, follows, tool: chosen } = useView();
  const { obstacle, error } = useMainRun();
  const rivalError = useRivalRun((state) => state.error);
  const cursor = useCursor((state) => state.vertex);
  const [stage, setStage] = useState<Stage>();
  const [rival, setRival] = useState<Stage>();
  const name = usableTool(chosen, scenario.kind);
  const tool = useMemo(() => toolFor(name, scenario.kind), [name, scenario.kind]);
  const followed = follows ? focus.agent?.agent : undefined;
  const run = (): void =>
    showRuns({ scenario, strategy }, compare && { scenario, strategy: compare });

  useEffect(run, [scenario, strategy, compare]);
  useEffect(() => origin && stage?.fit(), [stage, origin]);
  useEffect(() => stage && rival && linkCameras(stage, rival), [stage, rival]);
  useEffect(
    () => stage?.follow(followed, () => useView.setState({ follows: false })),
    [stage, followed],
  );

  const problem = obstacle?.message ?? error ?? rivalError;
  return (
    <div className="canvas-area editor">
      <Toolbar />
      <div className="canvas-title">
        <h2>{scenario.name ?? 'Untitled'}</h2>
        <ViewControls />
      </div>
      <div className="pictures">
        <div className="pane">
          <Picture
            run={useMainRun}
            label="The map. Arrow keys move a cursor, and Enter uses the tool there."
            extra={useMarks(focus)}
            tool={tool}
            onStage={setStage}
            onKeyDown={handleEditorKey}
            onKeyUp={handleEditorKeyUp}
            onBlur={dropCursor}
          />
          {compare && <Caption run={useMainRun} />}
        </div>
        {compare && (
          <div className="pane">
            <Picture
              run={useRivalRun}
              label="The same map with the other strategy"
              onStage={setRival}
            />
            <Caption run={useRivalRun} />
          </div>
        )}
        {problem && (
          <p className="obstacle" role="alert">
            {problem}{' '}
            {!obstacle && (
              <button type="button" className="link" onClick={run}>
                Run again
              </button>
            )}
          </p>
        )}
      </div>
      <Legend />
      <p className="unseen" aria-live="polite">
        {describeCursor(scenario, cursor)}
      </p>
    </div>
  );
}
