import type { ReactNode } from 'react';

export function ModelNumbersSection(): ReactNode {
  return null;
}
