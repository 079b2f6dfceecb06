import { ShieldHalf } from 'lucide-react';
import type { ReactNode } from 'react';
import { quotedMeasure } from '../../model/measures/words';
import type { Model } from '../../model/types';
import { Section } from '../kit';
import { showMeasures } from './focus';
import './measureRoles.css';

const ROLES = [
  ['fails', 'The failure of'],
  ['when', 'It calls'],
] as const;

/** For the inspector: the measures that an event is the failure or the call of. */
export function MeasureRoles({ model, name }: { readonly model: Model; readonly name: string }): ReactNode {
  const rows = ROLES.flatMap(([field, role]) =>
    (model.measures ?? [])
      .filter((measure) => measure[field] === name)
      .map((measure) => (
        <button
          key={`${field} ${measure.name}`}
          type="button"
          className="list-row measure-role"
          title="Show its row in the table of measures"
          onClick={() => showMeasures({ measure: measure.name, field: 'demands' })}
        >
          <ShieldHalf />
          <span>
            {role} <u>{quotedMeasure(model, measure)}</u>
          </span>
        </button>
      )),
  );
  return (
    rows.length > 0 && (
      <Section title="Safety measure">
        <div>{rows}</div>
      </Section>
    )
  );
}
