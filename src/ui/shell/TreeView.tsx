import { useLayoutEffect, useRef, type ReactNode, type RefObject } from 'react';
import { hasIndex } from '../../model/trees';
import { useDocument } from '../../store/document';
import { Canvas } from '../canvas/Canvas';
import { DesignBanner } from '../design/DesignBanner';
import { Inspector } from '../inspector/Inspector';
import { useWindowSize } from '../kit/windowSize';
import { Sidebar } from '../sidebar/Sidebar';
import { diagramWidth, LEAST } from './arrangement';
import { Guarded } from './Guarded';
import { ResultsPanel } from './ResultsPanel';
import { stripWidth, useArrangement, useRoomState } from './room';
import { SidePanel } from './SidePanel';
import './treeView.css';

// As constants, these are not rendered again on every step of a splitter.
const SIDEBAR = <Sidebar />;
const INSPECTOR = <Inspector />;
const STAGE = (
  <div className="stage">
    <Guarded>
      <DesignBanner />
      <Canvas />
    </Guarded>
  </div>
);

function useMeasuredView(): RefObject<HTMLDivElement | null> {
  const view = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = view.current!;
    const measure = (): void => useRoomState.setState({ width: element.clientWidth });
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, []);
  return view;
}

/** One grid serves every place of the results, so that moving them loses nothing in any part. */
export function TreeView(): ReactNode {
  const view = useMeasuredView();
  const arrangement = useArrangement();
  const width = useRoomState((room) => room.width);
  const strip = useWindowSize(({ target }) => stripWidth(target));
  const indexed = useDocument(({ model }) => hasIndex(model));
  const spare = diagramWidth(arrangement, { width, strip }) - LEAST.diagram;
  return (
    <div ref={view} className="tree-view" data-results={arrangement.place}>
      <SidePanel
        side="sidebar"
        help={indexed ? 'plant' : 'outline'}
        width={arrangement.sidebar}
        spare={spare}
      >
        {SIDEBAR}
      </SidePanel>
      {STAGE}
      <SidePanel side="inspector" help="inspector" width={arrangement.inspector} spare={spare}>
        {INSPECTOR}
      </SidePanel>
      <ResultsPanel place={arrangement.place} width={arrangement.results} spare={spare} />
    </div>
  );
}
