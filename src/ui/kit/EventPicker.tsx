import { Command } from 'cmdk';
import { ChevronsUpDown } from 'lucide-react';
import { Popover } from 'radix-ui';
import { useState, type KeyboardEvent, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { searchEvents } from '../../model/search';
import type { Model, TreeEvent } from '../../model/types';
import { Button } from './Button';
import { Caption } from './Caption';
import { EventCaption } from './EventIcon';
import { Field } from './fields';

const MOST_LISTED = 60;

interface EventListProps {
  readonly model: Model;
  readonly filter?: ((event: TreeEvent) => boolean) | undefined;
  /** The likeliest choices, which lead the list until something is typed. */
  readonly first?: readonly string[] | undefined;
  readonly onChange: (name: string) => void;
}

function EventList({ model, filter = () => true, first, onChange }: EventListProps): ReactNode {
  const [query, setQuery] = useState('');
  const leading = new Set(query === '' ? first : []);
  const found = searchEvents(model, query)
    .filter(filter)
    .sort((a, b) => Number(leading.has(b.name)) - Number(leading.has(a.name)));
  return (
    <Command className="finder" label="Find an event" shouldFilter={false}>
      <Command.Input value={query} onValueChange={setQuery} placeholder="Type a label or a name" />
      <Command.List>
        <Command.Empty>No event matches.</Command.Empty>
        {found.slice(0, MOST_LISTED).map((event) => (
          <Command.Item
            key={event.name}
            value={JSON.stringify(event.name)}
            className="menu-item"
            onSelect={() => onChange(event.name)}
          >
            <EventCaption event={event} />
          </Command.Item>
        ))}
      </Command.List>
      {found.length > MOST_LISTED && (
        <p className="toolbar field-hint">Type to find the other {found.length - MOST_LISTED}.</p>
      )}
    </Command>
  );
}

interface EventPickerProps extends EventListProps {
  readonly label: string;
  readonly hideLabel?: boolean;
  readonly hint?: ReactNode;
  readonly className?: string;
  readonly placeholder?: string;
  readonly value: string | undefined;
}

/** Chooses one event from any number, by typing. */
export function EventPicker({
  model,
  filter,
  first,
  onChange,
  value,
  placeholder = 'Choose…',
  ...field
}: EventPickerProps): ReactNode {
  const [open, setOpen] = useState(false);
  const chosen = value === undefined ? undefined : model.events.get(value);
  const choose = (name: string): void => {
    setOpen(false);
    onChange(name);
  };
  // The list opens within the keystroke, so that its search field gets the character.
  const openOnTyping = (stroke: KeyboardEvent): void => {
    if (!/^[\p{L}\p{N}]$/u.test(stroke.key) || stroke.ctrlKey || stroke.metaKey || stroke.altKey) return;
    stroke.stopPropagation();
    flushSync(() => setOpen(true));
  };
  return (
    <Field {...field}>
      {(id) => (
        <Popover.Root open={open} onOpenChange={setOpen} modal>
          <Popover.Trigger asChild>
            <Button id={id} role="combobox" className="picker" onKeyDown={openOnTyping}>
              {chosen ? (
                <Caption model={model} name={chosen.name} />
              ) : (
                <span className="ellipsis muted">{placeholder}</span>
              )}
              <ChevronsUpDown className="muted" />
            </Button>
          </Popover.Trigger>
          <Popover.Portal>
            <Popover.Content
              className="popup picker-popup"
              aria-label={`Choices for ${field.label}`}
              align="start"
              sideOffset={4}
              collisionPadding={8}
            >
              <EventList model={model} filter={filter} first={first} onChange={choose} />
            </Popover.Content>
          </Popover.Portal>
        </Popover.Root>
      )}
    </Field>
  );
}
