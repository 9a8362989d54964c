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
import { Header } from './header.tsx';
import { LabView } from './lab-view.tsx';
import './shell.css';

const parts = import.meta.glob<{ default: ComponentType }>(['../*/*-view.tsx', '../room/room.tsx']);
const part = (path: string): ComponentType => (parts[path] ? lazy(parts[path]) : () => null);
const Room = part('../room/room.tsx');

const VIEWS: Record<ViewName, ComponentType> = {
  lab: LabView,
  lessons: part('../lessons/lessons-view.tsx'),
  gadget: part('../gadget/gadget-view.tsx'),
  experiments: part('../experiments/experiments-view.tsx'),
};

const DIALOGS: Partial<Record<DialogName, ComponentType>> = {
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
      <Suspense>
        <View key={visit} />
      </Suspense>
      {Dialog && <Dialog />}
      <Suspense>
        <Room />
      </Suspense>
      <Notice />
    </div>
  );
}
