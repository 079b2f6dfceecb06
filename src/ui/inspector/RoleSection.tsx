import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { freshDependencyName, putDependency, setCovered, tagDependent } from '../../model/edits/dependencies';
import { setType } from '../../model/edits/events';
import { dependencyNumber, dependentsOf } from '../../model/graph';
import { captionIn, captionOf, inputsOf } from '../../model/model';
import type { Dependency, Model, TreeEvent } from '../../model/types';
import { edit } from '../../store/document';
import { CoveredField, IndependentField } from '../conflicts/fields';
import { Button, IconButton, MenuButton, Section, Tag } from '../kit';

interface Props {
  readonly model: Model;
  readonly event: TreeEvent;
}

function Role({
  badge,
  onRemove,
  children,
}: {
  readonly badge: string;
  readonly onRemove: () => void;
  readonly children: ReactNode;
}): ReactNode {
  return (
    <div className="row">
      <Tag tone="conflict">{badge}</Tag>
      <span className="grow role-text">{children}</span>
      <IconButton label={`Remove the tag ${badge}`} icon={X} onClick={onRemove} />
    </div>
  );
}

function Roles({ model, event, dependency }: Props & { readonly dependency: Dependency }): ReactNode {
  const number = dependencyNumber(model, dependency.name);
  const untag = (change: (model: Model) => Model) => () => void edit('Remove the tag', change);
  return (
    <>
      {dependency.independent === event.name && (
        <Role
          badge={`I${number}`}
          onRemove={untag((it) => putDependency(it, { ...dependency, independent: undefined }))}
        >
          Independent: while this has not occurred, its measure interrupts others.
        </Role>
      )}
      {dependentsOf(model, dependency.name)
        .filter(({ covered }) => covered === event.name)
        .map((dependent) => (
          <Role
            key={dependent.name}
            badge={`C${number}`}
            onRemove={untag((it) => setCovered(it, dependent.name, undefined))}
          >
            Covered: it sets off “{captionOf(model, dependent.name)}”.
          </Role>
        ))}
      {event.kind === 'dependent' && event.dependency === dependency.name && (
        <>
          <Role badge={`D${number}`} onRemove={untag((it) => setType(it, [event.name], 'basic'))}>
            Dependent: a measure is interrupted. This is never a fault.
          </Role>
          <IndependentField model={model} dependency={dependency} />
          <CoveredField model={model} dependent={event} label="Covered event" />
        </>
      )}
    </>
  );
}

function TagButtons({ model, event }: Props): ReactNode {
  const dependencies = [...model.dependencies.values()];
  const inDependency = (
    label: string,
    tag: (model: Model, dependency: Dependency) => Model,
  ): { label: string; run: () => void }[] => [
    ...dependencies.map((dependency, i) => ({
      label: `${i + 1}. ${captionIn(model.dependencies, dependency)}`,
      run: () => void edit(label, (it) => tag(it, dependency)),
    })),
    {
      label: 'New dependency',
      run: () => void edit(label, (it) => tag(it, { name: freshDependencyName(it) })),
    },
  ];
  const dependents = dependencies.flatMap(({ name }, i) =>
    dependentsOf(model, name).map((dependent) => ({
      label: `D${i + 1} ${captionOf(model, dependent.name)}`,
      run: () => void edit('Tag as covered', (it) => setCovered(it, dependent.name, event.name)),
    })),
  );
  return (
    <div className="actions">
      {event.kind === 'gate' && (
        <MenuButton
          choices={inDependency('Tag as independent', (it, dependency) =>
            putDependency(it, { ...dependency, independent: event.name }),
          )}
        >
          <Button title="The failure of a measure that interrupts others">Independent…</Button>
        </MenuButton>
      )}
      {inputsOf(event).length === 0 && event.kind !== 'gate' && (
        <MenuButton
          choices={inDependency('Tag as dependent', (it, { name }) => tagDependent(it, event.name, name))}
        >
          <Button title="A measure is interrupted by another">Dependent…</Button>
        </MenuButton>
      )}
      {event.kind !== 'dependent' && (
        <MenuButton choices={dependents}>
          <Button
            disabled={dependents.length === 0}
            title={
              dependents.length === 0
                ? 'Tag a dependent event first'
                : 'What an interrupted measure guards against'
            }
          >
            Covered…
          </Button>
        </MenuButton>
      )}
    </div>
  );
}

export function RoleSection({ model, event }: Props): ReactNode {
  return (
    <Section title="Role in a conflict">
      {[...model.dependencies.values()].map((dependency) => (
        <Roles key={dependency.name} {...{ model, event, dependency }} />
      ))}
      <TagButtons model={model} event={event} />
    </Section>
  );
}
