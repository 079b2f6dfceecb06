import { Command } from 'cmdk';
import { Check } from 'lucide-react';
import { Popover } from 'radix-ui';
import { useState, type ReactNode } from 'react';
import { addPriorities, removePriority } from '../../../model/edits/measures';
import { conflictsOf } from '../../../model/measures/found';
import { measureCaption } from '../../../model/measures/overrulings';
import { measuresOf, outrankedBy } from '../../../model/measures/ranking';
import { matchesAll } from '../../../model/search';
import type { Measure, Model } from '../../../model/types';
import { edit, useDocument, useModel } from '../../../store/document';
import { Button } from '../../kit';

const MOST_LISTED = 60;

function rivalsOf(model: Model, name: string): Set<string> {
  const members = conflictsOf(model).map(({ measures }) => measures.map((it) => it.name));
  return new Set(members.filter((names) => names.includes(name)).flat());
}

function Choices({ measure: { name, over = [] } }: { readonly measure: Measure }): ReactNode {
  const model = useModel();
  const [query, setQuery] = useState('');
  // The order stays as it was on opening, so that no choice moves from under the pointer.
  const [[rivals, chosen]] = useState(() => [rivalsOf(model, name), new Set(over)] as const);
  const rank = (it: Measure): number => Number(chosen.has(it.name) || rivals.has(it.name));
  const found = (model.measures ?? [])
    .filter((it) => (it.name !== name || chosen.has(name)) && matchesAll(query, [it.name, it.label]))
    .sort((a, b) => rank(b) - rank(a));

  const choice = (other: Measure): ReactNode => {
    const isDirect = over.includes(other.name);
    const fixed =
      !isDirect &&
      ((outrankedBy(model, name).has(other.name) && 'through others') ||
        (outrankedBy(model, other.name).has(name) && 'outranks this one'));
    const toggle = (): boolean =>
      isDirect
        ? edit('Remove a priority', (it) => removePriority(it, [name, other.name]))
        : edit('Add a priority', (it) => addPriorities(it, [[name, other.name]]));
    return (
      <Command.Item
        key={other.name}
        value={JSON.stringify(other.name)}
        className="menu-item"
        aria-checked={isDirect}
        disabled={fixed !== false}
        onSelect={toggle}
      >
        {outrankedBy(model, name).has(other.name) ? <Check /> : <span className="menu-gap" />}
        <span className="grow ellipsis">{measureCaption(model, other)}</span>
        <span className="field-hint">{fixed || (rivals.has(other.name) && 'in conflict')}</span>
      </Command.Item>
    );
  };

  return (
    <Command className="finder" label="Find a measure" shouldFilter={false}>
      <Command.Input
        value={query}
        onValueChange={setQuery}
        placeholder="Choose the measures that give way to it"
      />
      <Command.List>
        <Command.Empty>No other measure matches.</Command.Empty>
        {found.slice(0, MOST_LISTED).map(choice)}
      </Command.List>
      {found.length > MOST_LISTED && (
        <p className="toolbar field-hint">Type to find the other {found.length - MOST_LISTED}.</p>
      )}
    </Command>
  );
}

export function OutranksCell({
  measure,
  label,
}: {
  readonly measure: Measure;
  readonly label: string;
}): ReactNode {
  const below = useDocument(({ model }) =>
    (measure.over ?? [])
      .map((name) => measureCaption(model, measuresOf(model).get(name) ?? { name, demands: '' }))
      .join(', '),
  );
  return (
    <Popover.Root modal>
      <Popover.Trigger asChild>
        <Button role="combobox" className="picker" aria-label={label} title={below}>
          {below ? <span className="ellipsis">{below}</span> : <span className="muted">None</span>}
        </Button>
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          className="popup picker-popup"
          aria-label={`Choices for ${label}`}
          align="end"
          sideOffset={4}
          collisionPadding={8}
        >
          <Choices measure={measure} />
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
