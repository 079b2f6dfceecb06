import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../../kit';

interface TableSectionProps {
  readonly what: 'measure' | 'control' | 'law';
  readonly title: string;
  readonly hint: ReactNode;
  /** The last column, of buttons, has no heading to be seen. */
  readonly columns: readonly string[];
  readonly onAdd: () => void;
  /** A `tbody` for each row, which holds its notes too. */
  readonly children: readonly ReactNode[];
}

export function TableSection({ what, title, hint, columns, onAdd, children }: TableSectionProps): ReactNode {
  return (
    <section className={`table-section ${what}-table`} aria-label={title}>
      <div className="toolbar">
        <h2>{title}</h2>
        <span className="grow field-hint">{hint}</span>
        <Button icon={Plus} data-adds={what} onClick={onAdd}>
          Add a {what}
        </Button>
      </div>
      {children.length > 0 && (
        <div className="table-frame">
          <table aria-label={title}>
            <thead>
              <tr>
                {columns.map((column) => (
                  <th key={column}>{column}</th>
                ))}
                <th>
                  <span className="visually-hidden">Actions</span>
                </th>
              </tr>
            </thead>
            {children}
          </table>
        </div>
      )}
    </section>
  );
}
