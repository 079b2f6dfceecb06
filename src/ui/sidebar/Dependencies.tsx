import { Pencil, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { measureNumber } from '../../model/drawn';
import { dependentsOf, mayConflict } from '../../model/graph';
import { measureCaption, overrulingsOf } from '../../model/measures/overrulings';
import { captionIn } from '../../model/model';
import type { Dependency, Model } from '../../model/types';
import { useModel } from '../../store/document';
import { revealEvent } from '../../store/view';
import { runCommand } from '../commands/registry';
import { DependencyDialog } from '../conflicts/DependencyDialog';
import { Button, IconButton, openDialog, Tag } from '../kit';

function show(model: Model, { name, independent }: Dependency): void {
  const event = dependentsOf(model, name)[0]?.name ?? independent;
  if (event === undefined) openDialog(<DependencyDialog name={name} />);
  else revealEvent(event);
}

export function Dependencies(): ReactNode {
  const model = useModel();
  const dependencies = [...model.dependencies.values()];
  return (
    <section className="dependencies">
      <h2 className="section-title sidebar-title">Dependencies</h2>
      {!mayConflict(model) && <p className="sidebar-hint muted">No safety measure interrupts another.</p>}
      <div className="dependency-list">
        {dependencies.map((dependency, i) => (
          <div key={dependency.name} className="dependency">
            <button type="button" className="list-row grow" onClick={() => show(model, dependency)}>
              <Tag tone="conflict">{i + 1}</Tag>
              <span className="grow">{captionIn(model.dependencies, dependency)}</span>
            </button>
            <IconButton
              label={`Edit dependency ${i + 1}`}
              icon={Pencil}
              onClick={() => openDialog(<DependencyDialog name={dependency.name} />)}
            />
          </div>
        ))}
        {overrulingsOf(model).size > 0 && <p className="dependency-heading muted">Can be overruled:</p>}
        {[...overrulingsOf(model).values()].map(({ event, measure }) => (
          <div key={event.name} className="dependency">
            <button type="button" className="list-row grow" onClick={() => revealEvent(event.name)}>
              <Tag tone="conflict">M{measureNumber(model, measure)}</Tag>
              <span className="grow" title={event.label}>
                {measureCaption(model, measure)}
              </span>
            </button>
          </div>
        ))}
      </div>
      <Button icon={Plus} disabled={model.events.size < 2} onClick={() => runCommand('add-conflict')}>
        Add conflict…
      </Button>
    </section>
  );
}
