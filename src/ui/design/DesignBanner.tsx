import type { ReactNode } from 'react';

export function DesignBanner(): ReactNode {
  return null;
}
