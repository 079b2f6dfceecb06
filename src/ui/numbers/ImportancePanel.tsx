import type { ReactNode } from 'react';

export function ImportancePanel(): ReactNode {
  return null;
}
