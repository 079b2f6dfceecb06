import type { ReactNode } from 'react';

export function CheckButton(): ReactNode {
  return null;
}
