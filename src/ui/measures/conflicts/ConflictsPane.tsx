import { useRef, useState, type ReactNode } from 'react';
import { conflictsOf, foundIn, type MeasureConflict } from '../../../model/measures/found';
import type { Model } from '../../../model/types';
import { useDocument, useModel } from '../../../store/document';
import { useRoom } from '../../kit/drawing';
import { useMeasureFocus } from '../focus';
import { ConflictDetail } from './ConflictDetail';
import { ConflictList } from './ConflictList';
import { ConflictMatrix, fitsMatrix } from './ConflictMatrix';
import { SearchStatus } from './SearchStatus';
import './conflicts.css';

const keyOf = ({ measures }: MeasureConflict): string => JSON.stringify(measures.map(({ name }) => name));

/** While the search runs, the last state of this document whose conflicts are known stays on show. */
function useLastSolved(model: Model): Model | undefined {
  const origin = useDocument((state) => state.origin);
  const [last, setLast] = useState({ origin, model });
  if (foundIn(model) && last.model !== model) setLast({ origin, model });
  if (foundIn(model)) return model;
  return last.origin === origin && foundIn(last.model) ? last.model : undefined;
}

/** The conflict that was chosen, until the user goes to a measure that has others and not that one. */
function useChosen(conflicts: readonly MeasureConflict[]): [number, (at: number) => void] {
  const focus = useMeasureFocus((state) => state.measure);
  const [choice, setChoice] = useState<{ key: string; focus: string | undefined }>();
  const holdsFocus = ({ measures }: MeasureConflict): boolean => measures.some(({ name }) => name === focus);
  const kept = conflicts.findIndex((conflict) => keyOf(conflict) === choice?.key);
  const stays = kept >= 0 && (choice!.focus === focus || holdsFocus(conflicts[kept]!));
  const near = stays ? kept : conflicts.findIndex(holdsFocus);
  return [near >= 0 ? near : Math.max(kept, 0), (at) => setChoice({ key: keyOf(conflicts[at]!), focus })];
}

export function ConflictsPane(): ReactNode {
  const model = useModel();
  const shown = useLastSolved(model);
  const conflicts = shown ? conflictsOf(shown) : [];
  const [chosen, onChoose] = useChosen(conflicts);
  const isStale = shown !== model;
  const pane = useRef<HTMLElement>(null);
  const { width } = useRoom(pane);
  const Overview = fitsMatrix(conflicts, width) ? ConflictMatrix : ConflictList;
  return (
    <section ref={pane} className="conflicts" aria-label="Conflicts">
      <SearchStatus model={model} hasEarlier={isStale && conflicts.length > 0} />
      {shown && conflicts.length > 0 && width > 0 && (
        <div className="conflicts-body" data-stale={isStale} aria-busy={isStale}>
          <Overview model={shown} {...{ chosen, onChoose }} />
          <ConflictDetail key={keyOf(conflicts[chosen]!)} model={shown} at={chosen} />
        </div>
      )}
    </section>
  );
}
