import { Trash2 } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import { changeLaw } from '../../../model/edits/controls';
import { foundIn } from '../../../model/measures/found';
import type { Model } from '../../../model/types';
import { useDocument } from '../../../store/document';
import { IconButton } from '../../kit';
import type { Controls } from '../typing/vocabulary';
import { removeLaw } from './actions';
import { FormulaField } from './FormulaField';
import { Note } from './Note';
import { cellKey, problemsAt } from './places';

interface LawRowProps {
  readonly law: string;
  readonly index: number;
  readonly controls: Controls;
}

/** It is told under the last of its laws, which is likely the one that was just typed. */
function contradictionUnder(model: Model, index: number): string | undefined {
  const laws = foundIn(model)?.contradiction;
  return laws && Math.max(...laws) === index
    ? problemsAt(model, { law: laws[0]! }).at(-1)?.message
    : undefined;
}

export const LawRow = memo(function LawRow({ law, index, controls }: LawRowProps): ReactNode {
  const contradiction = useDocument(({ model }) => contradictionUnder(model, index));
  return (
    <tbody>
      <tr>
        <th scope="row">{index + 1}</th>
        <td data-place={cellKey({ law: index })}>
          <FormulaField
            label={`Law ${index + 1}`}
            placeholder="such as oxygen = 55 * flow"
            step="Change a law"
            value={law}
            controls={controls}
            put={(model, text) => changeLaw(model, index, text)}
          />
        </td>
        <td>
          <IconButton label={`Delete law ${index + 1}`} icon={Trash2} onClick={() => removeLaw(index)} />
        </td>
      </tr>
      {contradiction && <Note columns={3} severity="error" message={contradiction} />}
    </tbody>
  );
});
