import type { ReactNode } from 'react';
import { conflictsOf } from '../../../model/measures/found';
import { useModel } from '../../../store/document';

export function ResolvePane(): ReactNode {
  return (
    conflictsOf(useModel()).length > 0 && (
      <p className="section muted">A measure is not overruled in a conflict where it outranks another.</p>
    )
  );
}
