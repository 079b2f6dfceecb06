import type { ReactNode } from 'react';
import type { Problem } from '../../../model/problems';
import { ToneIcon } from '../../kit';

interface NoteProps extends Pick<Problem, 'severity' | 'message'> {
  readonly columns: number;
  readonly children?: ReactNode;
}

/** A problem, across the table under the row that it is about. */
export function Note({ severity, message, columns, children }: NoteProps): ReactNode {
  return (
    <tr>
      <td colSpan={columns}>
        <div className={`table-note tone-${severity}`} role="status">
          <ToneIcon tone={severity} />
          <span className="grow">{message}</span>
          {children}
        </div>
      </td>
    </tr>
  );
}
