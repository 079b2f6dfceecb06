import type { ReactNode } from 'react';
import type { ColumnSummary, TableSummary } from '../../../formats/table/choices';
import {
  columnTitle,
  COLUMNS,
  HEADERS,
  REPEATABLE,
  type Heading,
  type TableColumn,
} from '../../../formats/table/columns';
import { unitIn } from '../../../formats/table/headers';
import { UNITS, UNKNOWN_UNIT } from '../../../formats/table/units';
import { SelectField, Tag } from '../../kit';

const ROWS_SHOWN = 8;

const TITLES: { readonly [C in TableColumn]?: string } = {
  name: 'Name or ID',
  label: 'Description',
  type: 'Type',
  gate: 'Gate type',
  inputs: 'Inputs',
  parent: 'Parent',
  value: 'Probability',
  rate: 'Failure rate',
  component: 'Component',
  mode: 'Failure mode',
  share: 'Mode’s share of the rate',
  meanLife: 'Mean time to failure',
  meanRepair: 'Mean time to repair',
  k: 'k of a k-of-n gate',
  level: 'Level in the tree',
  parentGate: 'Parent’s gate type',
  latent: 'Latent (yes or no)',
  note: 'Note',
  source: 'Source of data',
};

const plainTitle = (column: TableColumn): string =>
  HEADERS[column][0].replaceAll('-', ' ').replace(/^./, (first) => first.toUpperCase());

const MEANINGS = [
  { value: '' as const, label: 'Not used' },
  ...[...new Set([...(Object.keys(TITLES) as TableColumn[]), ...COLUMNS])].map((value) => ({
    value,
    label: TITLES[value] ?? plainTitle(value),
  })),
];

const MARKS: { readonly [S in ColumnSummary['source']]?: string } = {
  guessed: 'A guess',
  unknown: 'Not understood',
};

interface ColumnGridProps {
  readonly table: TableSummary;
  /** What the user has said, which the table may not show yet. */
  readonly headings: readonly (Heading | null)[];
  readonly marks: readonly ColumnSummary['source'][];
  readonly onChange: (headings: readonly (Heading | null)[]) => void;
}

/** The first rows of a table, under a choice of what each column is. */
export function ColumnGrid({ table, headings, marks, onChange }: ColumnGridProps): ReactNode {
  const shown = table.columns.flatMap((column, i) =>
    column.source === 'empty' && !column.header
      ? []
      : { i, header: column.header, title: columnTitle(column, i) },
  );
  const choose = (index: number, heading: Heading | null): void => {
    // A meaning moves from the column that had it.
    const isTaken = (other: Heading | null): boolean =>
      heading !== null && other?.column === heading.column && !REPEATABLE.includes(heading.column);
    onChange(headings.map((other, i) => (i === index ? heading : isTaken(other) ? null : other)));
  };
  return (
    <div className="preview-grid" role="group" aria-label="Columns" tabIndex={0}>
      <table>
        <thead>
          <tr>
            {shown.map(({ i, header, title }) => {
              const heading = headings[i];
              const units = (heading && UNITS[heading.column]) ?? [];
              const mark = MARKS[marks[i]!];
              return (
                <th key={i} scope="col">
                  <div className="row">
                    <span className="ellipsis" title={title}>
                      {title}
                    </span>
                    {mark && <Tag tone="warning">{mark}</Tag>}
                  </div>
                  <div className="row">
                    <SelectField
                      className="grow"
                      label={`Column ${title}`}
                      hideLabel
                      value={heading?.column ?? ''}
                      options={MEANINGS}
                      onChange={(column) =>
                        choose(i, column === '' ? null : { column, unit: unitIn(column, header) })
                      }
                    />
                    {heading && units.length > 1 && (
                      <SelectField
                        label={`Unit of ${title}`}
                        hideLabel
                        value={heading.unit ?? units[0]!.title}
                        options={[
                          ...(heading.unit === UNKNOWN_UNIT ? [{ value: UNKNOWN_UNIT, label: 'Unit…' }] : []),
                          ...units.map((unit) => ({ value: unit.title, label: unit.title })),
                        ]}
                        onChange={(unit) => choose(i, { ...heading, unit })}
                      />
                    )}
                  </div>
                </th>
              );
            })}
          </tr>
        </thead>
        <tbody>
          {table.rows.slice(table.header + 1, table.header + 1 + ROWS_SHOWN).map(({ line, cells }) => (
            <tr key={line}>
              {shown.map(({ i }) => (
                <td key={i} className={headings[i] ? undefined : 'muted'} title={cells[i]}>
                  {cells[i]}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
