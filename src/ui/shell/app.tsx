import { X } from 'lucide-react';
import {
  type ComponentType,
  lazy,
  type ReactElement,
  Suspense,
  useEffect,
  useLayoutEffect,
} from 'react';
import { useNotice } from '../../state/notices.ts';
import { type DialogName, useView, type ViewName } from '../../state/view.ts';
import { handleShortcut } from '../commands/commands.ts';
import { HelpDialog } from '../commands/help-dialog.tsx';
import { FillDialog } from '../editor/fill-dialog.tsx';
import { NewDialog, ResizeDialog } from '../editor/shape-dialogs.tsx';
import { FindDialog } from '../explain/find-dialog.tsx';
import { acceptFiles } from '../files/data-files.ts';
import { DrawingsDialog } from '../files/drawings-dialog.tsx';
import { ShareDialog } from '../files/share-dialog.tsx';
import { RoomBar } from '../room/room.tsx';
import { Header } from './header.tsx';
import { LabView } from './lab-view.tsx';
import { SafetyNet } from './safety-net.tsx';
import './shell.css';

const VIEWS: Record<ViewName, ComponentType> = {
  lab: LabView,
  lessons: lazy(() => import('../lessons/lessons-view.tsx')),
  gadget: lazy(() => import('../gadget/gadget-view.tsx')),
  experiments: lazy(() => import('../experiments/experiments-view.tsx')),
};

const DIALOGS: Record<DialogName, ComponentType> = {
  picture: lazy(() => import('../room/picture-dialog.tsx')),
  film: lazy(() => import('../room/film-dialog.tsx')),
  embed: lazy(() => import('../room/embed-dialog.tsx')),
  help: HelpDialog,
  share: ShareDialog,
  new: NewDialog,
  resize: ResizeDialog,
  fill: FillDialog,
  drawings: DrawingsDialog,
  find: FindDialog,
};

const NOTICE_MS = 7000;

function dismiss(): void {
  useNotice.setState({ notice: undefined });
}

function Notice(): ReactElement {
  const notice = useNotice((state) => state.notice);
  useEffect(() => {
    const timer = notice?.isProblem === false ? setTimeout(dismiss, NOTICE_MS) : undefined;
    return () => clearTimeout(timer);
  }, [notice]);
  return (
    <div role="status">
      {notice && (
        <div className={notice.isProblem ? 'notice problem' : 'notice'}>
          <p>{notice.text}</p>
          <button
            type="button"
            className="button quiet icon"
            aria-label="Dismiss"
            onClick={dismiss}
          >
            <X />
          </button>
        </div>
      )}
    </div>
  );
}

export function App(): ReactElement {
  const { view, visit, mode, theme, dialog } = useView();
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = theme;
  }, [theme]);
  useEffect(() => {
    const life = new AbortController();
    addEventListener('keydown', handleShortcut, { signal: life.signal });
    acceptFiles(life.signal);
    return () => life.abort();
  }, []);
  const View = VIEWS[view];
  const Dialog = dialog && DIALOGS[dialog];
  return (
    <div className="app" data-mode={mode} data-view={view}>
      <Header />
      <RoomBar />
      <SafetyNet key={`${view} ${visit}`}>
        <Suspense>
          <View />
        </Suspense>
      </SafetyNet>
      <SafetyNet key={dialog}>
        <Suspense>{Dialog && <Dialog />}</Suspense>
      </SafetyNet>
      <Notice />
    </div>
  );
}
