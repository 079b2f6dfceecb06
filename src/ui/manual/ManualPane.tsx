import { lazy, Suspense, type ReactNode } from 'react';
import { messageOf } from '../../model/errors';
import { usePreferences } from '../../store/preferences';
import { Button } from '../kit/Button';
import { useDialog } from '../kit/dialogs';
import { ErrorBoundary } from '../kit/ErrorBoundary';
import { EmptyState } from '../kit/feedback';
import { Splitter } from '../kit/Splitter';
import { useWindowSize } from '../kit/windowSize';
import { closeManual, useManual } from './state';

const Manual = lazy(async () => ({ default: (await import('./Manual')).Manual }));

const NARROWEST = 320;
/** What the work beside it keeps. */
const LEAST_LEFT = 660;

/** Zero while the manual is closed. */
export function useManualWidth(): number {
  const open = useManual((state) => state.open);
  const chosen = usePreferences(({ manualWidth }) => manualWidth);
  const most = useWindowSize(({ width }) => Math.max(NARROWEST, width - LEAST_LEFT));
  return open ? Math.min(chosen, most) : 0;
}

/** An open dialog holds this itself, since nothing outside a dialog can be used. */
export function ManualPane(): ReactNode {
  const width = useManualWidth();
  const failed = (error: unknown): ReactNode => (
    <EmptyState title="The manual could not be loaded" actions={<Button onClick={closeManual}>Close</Button>}>
      {messageOf(error)}
    </EmptyState>
  );
  return (
    width > 0 && (
      <aside className="manual" aria-label="Manual" style={{ width }}>
        <ErrorBoundary fallback={failed}>
          <Suspense>
            <Manual />
          </Suspense>
        </ErrorBoundary>
      </aside>
    )
  );
}

/** The manual's place beside the views. It is kept while a dialog holds the manual, so that nothing moves. */
export function ManualDock(): ReactNode {
  const width = useManualWidth();
  const inDialog = useDialog(({ dialog }) => dialog !== null);
  return (
    width > 0 && (
      <>
        <Splitter
          label="Width of the manual"
          pane="right"
          size={width}
          min={NARROWEST}
          max={innerWidth - LEAST_LEFT}
          onResize={(manualWidth) => usePreferences.setState({ manualWidth })}
        />
        {inDialog ? <div style={{ width }} /> : <ManualPane />}
      </>
    )
  );
}
