import type { ReactNode } from 'react';

export function CutSetsPanel(): ReactNode {
  return null;
}
