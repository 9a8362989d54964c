import type { ReactElement, ReactNode } from 'react';
import '../explain/explain.css';
import { useAgentFocus, useZoneFocus } from '../explain/focus.ts';
import { Panel } from '../explain/panel.tsx';
import { Transport } from '../timeline/transport.tsx';
import { CanvasArea, type Focus } from './canvas-area.tsx';

/** The picture, a panel and the timeline. Lessons bring a panel of their own. */
export function LabView({
  panel = (focus) => <Panel {...focus} />,
}: {
  panel?: (focus: Focus) => ReactNode;
}): ReactElement {
  const focus = { agent: useAgentFocus(), zone: useZoneFocus() };
  return (
    <main className="workspace">
      <CanvasArea {...focus} />
      <section className="panel" aria-label="Explanation">
        {panel(focus)}
      </section>
      <Transport />
    </main>
  );
}
