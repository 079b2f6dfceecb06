import { Command } from 'cmdk';
import { Dialog as Radix } from 'radix-ui';
import { useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { matchesAll, searchEvents } from '../../model/search';
import { namedTreesOf } from '../../model/trees';
import { counted } from '../../model/words';
import { useModel } from '../../store/document';
import { revealEvent, setHighlight, useView } from '../../store/view';
import { focusDiagram } from '../canvas/frame';
import { closeDialog, EventCaption } from '../kit';
import { Modal } from '../kit/Modal';
import { CommandLabel } from './CommandLabel';
import { allCommands, isEnabled, runCommand } from './registry';

const MOST_EVENTS = 50;
const MOST_TREES = 5;

function matchingCommands(query: string): ReturnType<typeof allCommands> {
  const phrase = query.trim().toLowerCase();
  const rank = (title: string): number =>
    Number(title.toLowerCase() !== phrase) + Number(!title.toLowerCase().startsWith(phrase));
  return allCommands()
    .filter((command) => command.hidden !== 'menu-and-palette' && isEnabled(command))
    .filter(({ title, group }) =>
      phrase.split(/\s+/).every((word) => `${group} ${title}`.toLowerCase().includes(word)),
    )
    .sort((a, b) => rank(a.title) - rank(b.title));
}

/** The dialog must be gone first, or it would hold on to the focus. */
function closeAnd(action: () => void): void {
  flushSync(closeDialog);
  action();
}

function goTo(name: string): void {
  // Off a lit chain, the event would be found among dimmed neighbours.
  const { highlight, picker } = useView.getState();
  if (!picker && !highlight?.lit.has(name)) setHighlight(null);
  flushSync(() => revealEvent(name));
  focusDiagram();
}

/** Finds commands and events. `eventsOnly` makes it the search box. */
export function Palette({ eventsOnly = false }: { readonly eventsOnly?: boolean }): ReactNode {
  const model = useModel();
  const [query, setQuery] = useState('');
  const commands = eventsOnly ? [] : matchingCommands(query);
  const events = eventsOnly || query.trim() !== '' ? searchEvents(model, query) : [];
  // A tree that is named after its top is found as that event.
  const trees = [...namedTreesOf(model).values()]
    .filter(({ name, top }) => name !== top && query.trim() !== '' && matchesAll(query, [name]))
    .slice(0, MOST_TREES);
  const heading =
    events.length > MOST_EVENTS
      ? `The first ${MOST_EVENTS} of ${counted(events.length, 'event')}`
      : counted(events.length, 'event');
  const title = eventsOnly ? 'Search events' : 'Commands and search';
  return (
    <Modal width={600}>
      <Radix.Title className="visually-hidden">{title}</Radix.Title>
      <Command className="finder palette" label={title} shouldFilter={false} loop>
        <Command.Input
          value={query}
          onValueChange={setQuery}
          placeholder={eventsOnly ? 'Search by name, label or note' : 'Type a command, or an event to go to'}
        />
        <Command.List>
          <Command.Empty>Nothing matches.</Command.Empty>
          {commands.length > 0 && (
            <Command.Group heading="Commands">
              {commands.map((command) => (
                <Command.Item
                  key={command.id}
                  value={command.id}
                  className="menu-item"
                  onSelect={() => closeAnd(() => runCommand(command.id))}
                >
                  <CommandLabel command={command} />
                </Command.Item>
              ))}
            </Command.Group>
          )}
          {trees.length > 0 && (
            <Command.Group heading="Trees">
              {trees.map(({ name, top }) => (
                <Command.Item
                  key={name}
                  value={`tree ${JSON.stringify(name)}`}
                  className="menu-item"
                  onSelect={() => closeAnd(() => goTo(top))}
                >
                  {name}
                </Command.Item>
              ))}
            </Command.Group>
          )}
          {events.length > 0 && (
            <Command.Group heading={heading}>
              {events.slice(0, MOST_EVENTS).map((event) => (
                <Command.Item
                  key={event.name}
                  value={JSON.stringify(event.name)}
                  className="menu-item"
                  onSelect={() => closeAnd(() => goTo(event.name))}
                >
                  <EventCaption event={event} />
                  {event.note && <span className="palette-note muted ellipsis">{event.note}</span>}
                </Command.Item>
              ))}
            </Command.Group>
          )}
        </Command.List>
      </Command>
    </Modal>
  );
}
