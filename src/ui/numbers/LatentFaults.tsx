import { useState, type ReactNode } from 'react';
import { eventCaption } from '../../analysis/check/wording';
import { matterText, PARTIAL_LIST } from '../../analysis/latent/cutSets';
import { LATENT_SET_MEANING, NEEDS_REVEALING } from '../../analysis/latent/wording';
import type { LatentSummary } from '../../analysis/numbers/types';
import { counted } from '../../model/words';
import { useModel } from '../../store/document';
import { useNumbersSettings } from '../../store/results/numbers/settings';
import { Button } from '../kit';

const SHOWN_AT_FIRST = 5;

/** The latent faults that matter. Each is a filter for the list of sets. */
export function LatentFaults({ latent }: { readonly latent: LatentSummary }): ReactNode {
  const model = useModel();
  const containing = useNumbersSettings((settings) => settings.containing);
  const [all, setAll] = useState(false);
  const { faults, complete } = latent;
  const shown = all ? faults : faults.slice(0, SHOWN_AT_FIRST);
  return (
    <section className="numbers-latent" aria-label="Latent faults that matter">
      <p title={LATENT_SET_MEANING}>
        <strong>{matterText(latent)}.</strong> {faults.length > 0 && NEEDS_REVEALING}
      </p>
      {!complete && <p className="field-hint">{PARTIAL_LIST}</p>}
      {shown.map(({ event, sets }) => (
        <Button
          key={event}
          variant="quiet"
          aria-pressed={event === containing}
          title={`List only the cut sets with "${eventCaption(model, event)}"`}
          onClick={() =>
            useNumbersSettings.setState({ containing: event === containing ? undefined : event })
          }
        >
          <span className="grow ellipsis">{eventCaption(model, event)}</span>
          <span className="muted">{counted(sets, 'latent set')}</span>
        </Button>
      ))}
      {shown.length < faults.length && (
        <Button variant="quiet" onClick={() => setAll(true)}>
          Show all {faults.length.toLocaleString('en-US')}
        </Button>
      )}
    </section>
  );
}
