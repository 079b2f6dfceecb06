import type { ReactNode } from 'react';

export function Recovery(_props: { readonly error: unknown; readonly retry: () => void }): ReactNode {
  return null;
}
