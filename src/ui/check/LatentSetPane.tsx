import { FlaskConical } from 'lucide-react';
import type { ReactNode } from 'react';
import { faultsOf } from '../../analysis/check/marks';
import type { Violation } from '../../analysis/check/types';
import { remedyText } from '../../analysis/latent/wording';
import { useModel } from '../../store/document';
import { tryFaults } from '../../store/results/whatIf';
import { showPanel } from '../../store/view';
import { Button } from '../kit';
import { HelpLink } from '../manual/HelpLink';

/** Stands in place of the review, which belongs to a single fault. */
export function LatentSetPane({ set }: { readonly set: Violation }): ReactNode {
  const model = useModel();
  const tryIt = (): void => {
    showPanel('what-if');
    tryFaults(faultsOf(model, set));
  };
  return (
    <section className="check-review" aria-label="About the latent set">
      <p>{remedyText(model, set)}</p>
      <div className="row">
        <Button icon={FlaskConical} onClick={tryIt}>
          Try it in What if
        </Button>
        <HelpLink topic="latent" />
      </div>
    </section>
  );
}
