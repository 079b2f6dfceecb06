import type { ReactNode } from 'react';
import { conflictsOf } from '../../../model/measures/found';
import { clashText } from '../../../model/measures/words';
import { useModel } from '../../../store/document';

export function ConflictsPane(): ReactNode {
  const model = useModel();
  return (
    <section className="section" aria-label="Conflicts">
      <h2 className="section-title">Conflicts</h2>
      {conflictsOf(model).map((conflict, i) => (
        <p key={i}>{clashText(model, conflict)}</p>
      ))}
    </section>
  );
}
