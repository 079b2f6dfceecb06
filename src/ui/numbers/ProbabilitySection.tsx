import type { ReactNode } from 'react';

export function ProbabilitySection(_props: { readonly names: readonly string[] }): ReactNode {
  return null;
}
