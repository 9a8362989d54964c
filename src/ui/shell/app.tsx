import {
  type ComponentType,
  lazy,
  type ReactElement,
  Suspense,
  useEffect,
  useLayoutEffect,
} from 'react';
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
import { Notices } from './notices.tsx';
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
      <Notices />
    </div>
  );
}
