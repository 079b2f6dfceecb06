import type { ReactNode } from 'react';
import { ancestorsOf, goalsOf, parentsOf } from '../../model/graph';
import { captionOf, eventNamed } from '../../model/model';
import { hasIndex, namedTreesOf, treesHolding, treeTitle } from '../../model/trees';
import type { Model } from '../../model/types';
import { counted, spellList } from '../../model/words';
import { useCanvas } from '../../store/canvas/state';
import { revealEvent, useView } from '../../store/view';
import { CommandButton } from '../commands/CommandButton';
import { EventCaption, Section, VirtualList } from '../kit';

const MOST_GOALS_NAMED = 2;
const MOST_TREES_NAMED = 2;

function goalsInWords(model: Model, name: string): string {
  const above = new Set(ancestorsOf(model, [name]));
  const goals = goalsOf(model).filter((goal) => above.has(goal));
  if (goals.includes(name)) return 'This is a goal.';
  if (goals.length === 0) return 'It is under no goal.';
  if (goals.length > MOST_GOALS_NAMED) return `It is under ${counted(goals.length, 'goal')}.`;
  return `It is under ${goals.map((goal) => `“${captionOf(model, goal)}”`).join(' and ')}.`;
}

/** A gate can be in several trees, of which the open one is named first. */
function TreesOfUse({ model, gate }: { readonly model: Model; readonly gate: string }): ReactNode {
  const page = useCanvas((canvas) => canvas.page);
  const tops = treesHolding(model, [gate]).sort((a, b) => Number(b === page) - Number(a === page));
  const trees = spellList(
    tops.map((top) => treeTitle(model, top)),
    MOST_TREES_NAMED,
  );
  return (
    <span className="use-tree muted ellipsis" title={trees}>
      in {trees}
    </span>
  );
}

export function UsesSection({ model, name }: { readonly model: Model; readonly name: string }): ReactNode {
  const focused = useView(({ selection }) => selection.at(-1)?.parent);
  const parents = parentsOf(model, name);
  const tree = namedTreesOf(model).get(name);
  return (
    <Section
      title="Where this is used"
      action={parents.length > 1 && <span className="field-hint">{counted(parents.length, 'place')}</span>}
    >
      {parents.length > 0 && (
        <VirtualList className="uses" items={parents} rowHeight={hasIndex(model) ? 40 : 28}>
          {(parent) => (
            <button
              type="button"
              className="list-row"
              aria-current={parents.length > 1 && parent === focused}
              onClick={() => revealEvent(name, parent)}
            >
              <span className="row">
                <EventCaption event={eventNamed(model, parent)} />
              </span>
              {hasIndex(model) && <TreesOfUse model={model} gate={parent} />}
            </button>
          )}
        </VirtualList>
      )}
      <p className="field-hint">{goalsInWords(model, name)}</p>
      {tree && (
        <div className="row">
          <p className="field-hint grow role-text">It is the top of the tree “{tree.name}”.</p>
          <CommandButton id="name-tree" label="Rename…" />
        </div>
      )}
    </Section>
  );
}
