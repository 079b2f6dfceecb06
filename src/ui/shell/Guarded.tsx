import { Suspense, type ReactNode } from 'react';
import { ErrorBoundary } from '../kit/ErrorBoundary';
import { Recovery } from '../storage/Recovery';

/** Keeps a rendering error, or a slow first load, to one part of the screen. */
export function Guarded({ children }: { readonly children: ReactNode }): ReactNode {
  return (
    <ErrorBoundary fallback={(error, retry) => <Recovery error={error} retry={retry} />}>
      <Suspense>{children}</Suspense>
    </ErrorBoundary>
  );
}
