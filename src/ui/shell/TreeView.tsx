import type { ReactNode } from 'react';
import { usePreferences } from '../../store/preferences';
import { Canvas } from '../canvas/Canvas';
import { DesignBanner } from '../design/DesignBanner';
import { Inspector } from '../inspector/Inspector';
import { Splitter } from '../kit';
import { Sidebar } from '../sidebar/Sidebar';
import { BottomPanel } from './BottomPanel';
import { Guarded } from './Guarded';

export function TreeView(): ReactNode {
  const { sidePanels, sidebarWidth, inspectorWidth } = usePreferences();
  return (
    <>
      <div className="tree-view">
        {sidePanels && (
          <>
            <aside className="side" aria-label="Goals and dependencies" style={{ width: sidebarWidth }}>
              <Guarded>
                <Sidebar />
              </Guarded>
            </aside>
            <Splitter
              label="Width of the outline"
              pane="left"
              size={sidebarWidth}
              min={180}
              max={520}
              onResize={(size) => usePreferences.setState({ sidebarWidth: size })}
            />
          </>
        )}
        <div className="stage">
          <Guarded>
            <DesignBanner />
            <Canvas />
          </Guarded>
        </div>
        {sidePanels && (
          <>
            <Splitter
              label="Width of the inspector"
              pane="right"
              size={inspectorWidth}
              min={240}
              max={520}
              onResize={(size) => usePreferences.setState({ inspectorWidth: size })}
            />
            <aside className="side inspector" aria-label="Inspector" style={{ width: inspectorWidth }}>
              <Guarded>
                <Inspector />
              </Guarded>
            </aside>
          </>
        )}
      </div>
      <BottomPanel />
    </>
  );
}
