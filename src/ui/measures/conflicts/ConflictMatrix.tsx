import { useId, type KeyboardEvent, type ReactNode } from 'react';
import { conflictsOf, type MeasureConflict } from '../../../model/measures/found';
import { measureCaption } from '../../../model/measures/overrulings';
import { conflictTitle, outcomeText } from '../../../model/measures/standing';
import type { Model } from '../../../model/types';
import { standingIn, StandingMark, STANDINGS, type Standing } from './StandingMark';

/** As in `conflicts.css`. */
const SIDE_BY_SIDE = { from: 640, share: 0.54 };
const COLUMN_WIDTH = 24;
const NAMES_WIDTH = 120;
const MOST_ROWS = 14;

/** `width` is that of the whole pane. */
export function fitsMatrix(conflicts: readonly MeasureConflict[], width: number): boolean {
  const room = width >= SIDE_BY_SIDE.from ? width * SIDE_BY_SIDE.share : width;
  if (NAMES_WIDTH + conflicts.length * COLUMN_WIDTH > room) return false;
  return new Set(conflicts.flatMap(({ measures }) => measures)).size <= MOST_ROWS;
}

export interface OverviewProps {
  readonly model: Model;
  /** A place among the model's conflicts. */
  readonly chosen: number;
  readonly onChoose: (at: number) => void;
}

/** A row for each measure that has a conflict, and a column for each conflict, so that any number of members shows alike. */
export function ConflictMatrix({ model, chosen, onChoose }: OverviewProps): ReactNode {
  const id = useId();
  const conflicts = conflictsOf(model);
  const involved = new Set(conflicts.flatMap(({ measures }) => measures));
  const rows = model.measures!.filter((measure) => involved.has(measure));
  const used = new Set(conflicts.flatMap((it) => it.measures.map((_, i) => standingIn(model, it, i))));
  const last = conflicts.length - 1;
  const onKeyDown = (event: KeyboardEvent): void => {
    const [back, on] = [Math.max(chosen - 1, 0), Math.min(chosen + 1, last)];
    const target = { ArrowLeft: back, ArrowUp: back, ArrowRight: on, ArrowDown: on, Home: 0, End: last }[
      event.key
    ];
    if (target === undefined || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    event.stopPropagation();
    onChoose(target);
  };

  return (
    <div className="conflicts-overview">
      <div className="conflict-matrix">
        <div className="conflict-names" aria-hidden>
          <div />
          {rows.map((measure) => (
            <div key={measure.name} data-member={conflicts[chosen]!.measures.includes(measure)}>
              <span className="ellipsis" title={measureCaption(model, measure)}>
                {measureCaption(model, measure)}
              </span>
            </div>
          ))}
        </div>
        <div
          className="conflict-columns"
          role="listbox"
          aria-label="Conflicts found"
          aria-orientation="horizontal"
          aria-activedescendant={`${id}-${chosen}`}
          tabIndex={0}
          onKeyDown={onKeyDown}
        >
          {conflicts.map((conflict, at) => {
            const { measures } = conflict;
            const [top, bottom] = [rows.indexOf(measures[0]!), rows.indexOf(measures.at(-1)!)];
            const words = `${at + 1}. ${conflictTitle(model, conflict)}. ${outcomeText(model, conflict)}`;
            return (
              <div
                key={at}
                id={`${id}-${at}`}
                role="option"
                aria-label={words}
                title={words}
                aria-selected={at === chosen}
                onClick={() => onChoose(at)}
              >
                <div className="muted">{at + 1}</div>
                {rows.map((measure, row) => (
                  <div
                    key={measure.name}
                    data-up={row > top && row <= bottom}
                    data-down={row >= top && row < bottom}
                  >
                    {measures.includes(measure) && (
                      <StandingMark standing={standingIn(model, conflict, measures.indexOf(measure))} />
                    )}
                  </div>
                ))}
              </div>
            );
          })}
        </div>
      </div>
      <p className="conflict-legend muted" aria-hidden>
        {(Object.keys(STANDINGS) as Standing[])
          .filter((standing) => used.has(standing))
          .map((standing) => (
            <span key={standing}>
              <StandingMark standing={standing} /> {STANDINGS[standing].text}
            </span>
          ))}
      </p>
    </div>
  );
}
