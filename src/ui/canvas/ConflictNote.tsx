import type { ReactNode } from 'react';
import { useDocument } from '../../store/document';
import { useView } from '../../store/view';

/** Says what a conflict does to the chain that is lit, or else to the numbers. */
export function ConflictNote(): ReactNode {
  const conflicts = useDocument(({ model }) => model.dependencies.size > 0);
  const quantified = useView(({ overlay }) => overlay.probabilities !== undefined);
  const chain = useView(({ highlight }) => highlight?.conflict);
  if (chain)
    return (
      <p className="canvas-note conflict-note" role="note">
        {chain}
      </p>
    );
  return (
    conflicts &&
    quantified && <p className="canvas-note">Under a conflict, a gate’s probability is the worst case.</p>
  );
}
