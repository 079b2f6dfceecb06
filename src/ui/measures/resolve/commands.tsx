import { ListOrdered } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Violation } from '../../../analysis/check/types';
import { conflictsOf } from '../../../model/measures/found';
import { overrulingsOf } from '../../../model/measures/overrulings';
import { currentModel, useModel } from '../../../store/document';
import { runCommand, type Command } from '../../commands/registry';
import { Button } from '../../kit';
import { showMeasures } from '../focus';

export const resolveCommands: readonly Command[] = [
  {
    id: 'resolve',
    title: 'Resolve the conflicts of measures',
    group: 'Analyse',
    icon: ListOrdered,
    hidden: 'menu',
    enabled: () => conflictsOf(currentModel()).length > 0,
    async run() {
      showMeasures();
      (await import('../../../store/results/resolve')).startResolve();
    },
  },
];

/** Nothing unless an overruled measure causes one of the violations. */
export function ResolveOffer({ violations }: { readonly violations: readonly Violation[] }): ReactNode {
  const overrulings = overrulingsOf(useModel());
  return (
    overrulings.size > 0 &&
    violations.some(({ conflicts }) => conflicts.some((name) => overrulings.has(name))) && (
      <Button icon={ListOrdered} title="Find priorities that mend this" onClick={() => runCommand('resolve')}>
        Resolve
      </Button>
    )
  );
}
