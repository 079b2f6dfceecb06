import type { ReactNode } from 'react';

export function DesignView(): ReactNode {
  return null;
}
