import type { ReactNode } from 'react';
import type { DesignFinding } from '../../derive/design/language/types';
import { exampleLines } from '../../derive/design/words';
import { ToneIcon } from '../kit';

export interface Remark extends DesignFinding {
  readonly severity: 'error' | 'warning';
}

interface FindingsProps {
  readonly remarks: readonly Remark[];
  readonly onChoose: (remark: Remark) => void;
}

export function Findings({ remarks, onChoose }: FindingsProps): ReactNode {
  return (
    <ul className="design-findings" aria-label="Errors and warnings">
      {remarks.map((remark, i) => (
        <li key={i}>
          <button type="button" className="list-row" onClick={() => onChoose(remark)}>
            <ToneIcon tone={remark.severity} />
            <span className="grow">{remark.message}</span>
            <span className="muted">
              Line {remark.at.line}, column {remark.at.column}
            </span>
          </button>
          {remark.example && remark.example.length > 0 && (
            <p className="design-example">
              <span className="muted">For example</span>
              {exampleLines(remark).map(({ name, value }) => (
                <code key={name} className="mono">
                  {name} = <b>{value}</b>
                </code>
              ))}
            </p>
          )}
        </li>
      ))}
    </ul>
  );
}
