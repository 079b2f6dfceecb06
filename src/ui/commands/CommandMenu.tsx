import { DropdownMenu } from 'radix-ui';
import { Fragment, useRef, type ReactNode } from 'react';
import { focusDiagram } from '../canvas/frame';
import { CommandLabel } from './CommandLabel';
import { allCommands, isEnabled, runCommand, type Group } from './registry';

function Items({
  group,
  onChoose,
}: {
  readonly group: Group;
  readonly onChoose: (id: string) => void;
}): ReactNode {
  const commands = allCommands()
    .filter((command) => command.group === group && !command.hidden)
    .sort((a, b) => (a.section ?? 0) - (b.section ?? 0));
  return commands.map((command, i) => (
    <Fragment key={command.id}>
      {i > 0 && (commands[i - 1]?.section ?? 0) !== (command.section ?? 0) && (
        <DropdownMenu.Separator className="menu-separator" />
      )}
      <DropdownMenu.Item
        className="menu-item"
        disabled={!isEnabled(command)}
        onSelect={() => onChoose(command.id)}
        {...(command.checked && { role: 'menuitemcheckbox', 'aria-checked': command.checked() })}
      >
        <CommandLabel command={command} />
      </DropdownMenu.Item>
    </Fragment>
  ));
}

/** A group's commands, under the button that is its child. */
export function CommandMenu({
  group,
  children,
}: {
  readonly group: Group;
  readonly children: ReactNode;
}): ReactNode {
  const chosen = useRef<string>(undefined);
  // The command runs once the menu has gone, so that it may put the focus where it likes.
  const onClosed = (event: Event): void => {
    if (chosen.current === undefined) return;
    event.preventDefault();
    focusDiagram();
    runCommand(chosen.current);
    chosen.current = undefined;
  };
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>{children}</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          className="popup menu"
          align="start"
          sideOffset={4}
          collisionPadding={8}
          onCloseAutoFocus={onClosed}
        >
          <Items group={group} onChoose={(id) => (chosen.current = id)} />
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
