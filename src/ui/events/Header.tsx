import { ArrowDown, ArrowUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { isNumeric, TITLES, type Column } from './columns';
import { rearrange, useTable } from './table';

/** Goes from rising to falling to the model's own order. */
export function sortBy(column: Column): void {
  const { sort } = useTable.getState().arrangement;
  const again = sort?.column === column;
  rearrange({ sort: again && sort.descending ? undefined : { column, descending: again } });
}

export function Header({ columns }: { readonly columns: readonly Column[] }): ReactNode {
  const sort = useTable(({ arrangement }) => arrangement.sort);
  return (
    <div role="row" aria-rowindex={1} className="events-row events-header">
      {columns.map((column) => {
        const order = sort?.column !== column ? undefined : sort.descending ? 'descending' : 'ascending';
        return (
          <div
            key={column}
            role="columnheader"
            aria-sort={order}
            className={isNumeric(column) ? 'numeric' : undefined}
            title="Click to sort"
            onClick={() => sortBy(column)}
          >
            <span className="ellipsis">{TITLES[column]}</span>
            {order && (order === 'ascending' ? <ArrowUp /> : <ArrowDown />)}
          </div>
        );
      })}
    </div>
  );
}
