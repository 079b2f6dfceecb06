import { CircleHelp } from 'lucide-react';
import { lazy, useEffect, type ComponentType, type ReactNode } from 'react';
import { useDocument } from '../../store/document';
import { showMode, useView, type Mode } from '../../store/view';
import { FileDrop } from '../files/FileDrop';
import { DialogHost } from '../kit/Dialog';
import { ManualDock } from '../manual/ManualPane';
import { openManual } from '../manual/state';
import { TOPICS } from '../manual/topics';
import { StorageBanner } from '../storage/StorageBanner';
import { Guarded } from './Guarded';
import { MODES } from './modes';
import { Notices } from './Notices';
import { TopBar } from './TopBar';
import { TreeView } from './TreeView';
import './shell.css';

const VIEWS: Record<Mode, ComponentType> = {
  tree: TreeView,
  measures: lazy(async () => ({ default: (await import('../measures/MeasuresView')).MeasuresView })),
  design: lazy(async () => ({ default: (await import('../design/DesignView')).DesignView })),
  behaviour: lazy(async () => ({ default: (await import('../behaviour/BehaviourView')).BehaviourView })),
  compare: lazy(async () => ({ default: (await import('../compare/CompareView')).CompareView })),
};

function useWindowTitle(): void {
  const title = useDocument(({ model }) => model.title);
  useEffect(() => {
    document.title = `${title || 'Untitled'} · Faultline`;
  }, [title]);
}

export function App(): ReactNode {
  const current = useView(({ mode }) => mode);
  const ready = useDocument(({ origin }) => origin.kind !== 'start');
  const View = VIEWS[current];
  const { about, place } = TOPICS[current];
  useWindowTitle();
  return (
    <div className="app" data-ready={ready}>
      <TopBar />
      <StorageBanner />
      <div className="app-body">
        <nav className="rail" aria-label="Views">
          {MODES.map(({ mode, title, icon: Icon }) => (
            <button
              key={mode}
              type="button"
              aria-current={mode === current ? 'page' : undefined}
              onClick={() => showMode(mode)}
            >
              <Icon />
              {title}
            </button>
          ))}
          <button
            type="button"
            className="rail-help"
            title={`Help on ${about} (F1)`}
            data-help={place}
            onClick={() => openManual(place)}
          >
            <CircleHelp />
            Manual
          </button>
        </nav>
        <main>
          <Guarded key={current}>{ready && <View />}</Guarded>
        </main>
        <ManualDock />
      </div>
      <FileDrop />
      <DialogHost />
      <Notices />
    </div>
  );
}
