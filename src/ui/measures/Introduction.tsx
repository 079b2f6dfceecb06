import { Plus, ShieldHalf } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, EmptyState } from '../kit';
import { newMeasure } from './commands';

export function Introduction(): ReactNode {
  const add = (
    <Button variant="primary" icon={Plus} data-adds="measure" onClick={newMeasure}>
      Add a measure
    </Button>
  );
  return (
    <EmptyState icon={ShieldHalf} title="Find the conflicts between safety measures" actions={add}>
      <ol className="measures-steps">
        <li>Say what calls each safety measure, and which gate is its failure.</li>
        <li>Type what it demands. Faultline finds the demands that cannot all be met.</li>
        <li>Check the tree: a measure that is overruled counts as failed.</li>
      </ol>
      <p className="measures-example">
        On a leak, one measure demands <code>flow at most 1 l/min</code>.
        <br />
        On low oxygen, another demands <code>flow at least 3 l/min</code>.
        <br />
        Where both are called, one must give way.
      </p>
    </EmptyState>
  );
}
