import { ArrowDown, ArrowUp } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import type { Importance } from '../../analysis/bdd/types';
import { eventCaption, holderOf } from '../../analysis/check/wording';
import { importanceFormats } from '../../analysis/numbers/figures';
import { reasonText, type NegativeReason } from '../../analysis/numbers/negative';
import { MEASURES } from '../../analysis/numbers/wording';
import { drawnAs } from '../../model/commonCause';
import type { Model } from '../../model/types';
import { useModel } from '../../store/document';
import { keepingGoal } from '../../store/goal';
import { useNumbersSettings } from '../../store/results/numbers/settings';
import { revealEvent } from '../../store/view';
import { Caption, VirtualList } from '../kit';

const FIGURES = [
  { key: 'probability', title: 'Probability', meaning: "The event's own" } as const,
  ...MEASURES,
];
const COLUMNS = [{ key: 'event', title: 'Event', meaning: undefined } as const, ...FIGURES];

interface Sorting {
  readonly key: keyof Importance;
  readonly descending: boolean;
}

function sorted(model: Model, rows: readonly Importance[], { key, descending }: Sorting): Importance[] {
  const names = new Intl.Collator(undefined, { numeric: true });
  const compare = (a: Importance, b: Importance): number =>
    key === 'event'
      ? names.compare(eventCaption(model, a.event), eventCaption(model, b.event))
      : Number(a[key] > b[key]) - Number(a[key] < b[key]);
  return rows.toSorted(descending ? (a, b) => compare(b, a) : compare);
}

/** A common cause is not drawn, so the first of its members stands for it. */
function reveal(model: Model, event: string): void {
  const drawn = drawnAs(model, event)[0] ?? event;
  keepingGoal(() => revealEvent(drawn));
}

interface ImportanceTableProps {
  /** The revision that the rows are for. It fixes their order, so that typing a label does not move them. */
  readonly analysed: Model;
  readonly rows: readonly Importance[];
  readonly reasons: ReadonlyMap<string, NegativeReason>;
}

export function ImportanceTable({ analysed, rows, reasons }: ImportanceTableProps): ReactNode {
  const model = useModel();
  const formats = useMemo(() => importanceFormats(rows), [rows]);
  const [sorting, setSorting] = useState<Sorting>({
    key: useNumbersSettings.getState().measure,
    descending: true,
  });
  const items = useMemo(() => sorted(analysed, rows, sorting), [analysed, rows, sorting]);
  const sortBy = (key: Sorting['key']): void => {
    setSorting({ key, descending: key === sorting.key ? !sorting.descending : key !== 'event' });
    if (key !== 'event' && key !== 'probability') useNumbersSettings.setState({ measure: key });
  };
  const Arrow = sorting.descending ? ArrowDown : ArrowUp;
  const direction = sorting.descending ? 'descending' : 'ascending';
  return (
    <div className="numbers-list" role="table" aria-label="Importance" aria-rowcount={items.length + 1}>
      <div className="numbers-head importance-row" role="row" aria-rowindex={1}>
        {COLUMNS.map(({ key, title, meaning }) => (
          <div key={key} role="columnheader" aria-sort={key === sorting.key ? direction : undefined}>
            <button type="button" title={meaning} onClick={() => sortBy(key)}>
              {title}
              {key === sorting.key && <Arrow />}
            </button>
          </div>
        ))}
      </div>
      <VirtualList role="rowgroup" items={items} rowHeight={26}>
        {(row, index) => (
          <div className="importance-row" role="row" aria-rowindex={index + 2}>
            <div role="rowheader">
              <button
                type="button"
                title={`Show ${row.event} on the diagram`}
                onClick={() => reveal(model, row.event)}
              >
                <Caption wraps model={holderOf(model, row.event)} name={row.event} />
              </button>
            </div>
            {FIGURES.map(({ key }) => (
              <div key={key} role="cell" className="numeric" title={String(row[key])}>
                {formats[key](row[key])}
              </div>
            ))}
            {reasons.has(row.event) && (
              <div role="cell" className="importance-reason">
                {reasonText(reasons.get(row.event)!)}
              </div>
            )}
          </div>
        )}
      </VirtualList>
    </div>
  );
}
