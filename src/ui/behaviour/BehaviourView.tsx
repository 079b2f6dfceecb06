import type { ReactNode } from 'react';

export function BehaviourView(): ReactNode {
  return null;
}
