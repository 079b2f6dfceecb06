import type { ReactNode } from 'react';

export function WhatIfPanel(): ReactNode {
  return null;
}
