import type { ReactNode } from 'react';
import { isLatent } from '../../model/model';
import type { Fault } from '../../model/types';
import { tagLatent } from '../editing/latent';
import { Checkbox } from '../kit';

export function LatentField({ faults }: { readonly faults: readonly Fault[] }): ReactNode {
  const { length } = faults.filter(isLatent);
  const names = faults.map(({ name }) => name);
  return (
    <Checkbox
      label={`Latent: nobody would notice ${faults.length > 1 ? 'them' : 'it'}`}
      checked={length === faults.length}
      mixed={length > 0 && length < faults.length}
      onChange={(latent) => tagLatent(names, latent)}
    />
  );
}
