import type { ReactNode } from 'react';
import { ancestorsOf, goalsOf, parentsOf } from '../../model/graph';
import { captionOf, eventNamed } from '../../model/model';
import type { Model } from '../../model/types';
import { counted } from '../../model/words';
import { revealEvent, useView } from '../../store/view';
import { EventCaption, Section, VirtualList } from '../kit';

const MOST_GOALS_NAMED = 3;

function goalsInWords(model: Model, name: string): string {
  const above = new Set(ancestorsOf(model, [name]));
  const goals = goalsOf(model).filter((goal) => above.has(goal));
  if (goals.includes(name)) return 'This is a goal.';
  if (goals.length === 0) return 'It is under no goal.';
  if (goals.length > MOST_GOALS_NAMED) return `It is under ${counted(goals.length, 'goal')}.`;
  return `It is under ${goals.map((goal) => `“${captionOf(model, goal)}”`).join(' and ')}.`;
}

export function UsesSection({ model, name }: { readonly model: Model; readonly name: string }): ReactNode {
  const focused = useView(({ selection }) => selection.at(-1)?.parent);
  const parents = parentsOf(model, name);
  return (
    <Section title="Where this is used">
      {parents.length > 0 && (
        <VirtualList className="uses" items={parents}>
          {(parent) => (
            <button
              type="button"
              className="list-row"
              aria-current={parents.length > 1 && parent === focused}
              onClick={() => revealEvent(name, parent)}
            >
              <EventCaption event={eventNamed(model, parent)} />
            </button>
          )}
        </VirtualList>
      )}
      <p className="field-hint">{goalsInWords(model, name)}</p>
    </Section>
  );
}
