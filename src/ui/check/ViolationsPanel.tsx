import type { ReactNode } from 'react';

export function ViolationsPanel(): ReactNode {
  return null;
}
