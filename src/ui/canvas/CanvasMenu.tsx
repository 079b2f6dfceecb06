import { ChevronRight, Shapes } from 'lucide-react';
import { ContextMenu } from 'radix-ui';
import { Fragment, useRef, type HTMLAttributes, type ReactNode } from 'react';
import { focusedOverruling, focusedUse } from '../../store/view';
import { CommandLabel } from '../commands/CommandLabel';
import { MAC } from '../commands/keys';
import { isTyping } from '../commands/keystrokes';
import { allCommands, isEnabled, runCommand, type Command } from '../commands/registry';
import { TYPE_COMMANDS } from './drawCommands';
import { focusDiagram } from './frame';

const ON_EVENT = [
  ['add-input', 'add-sibling', 'edit-label', 'insert-above', 'add-cause', 'tag-latent', 'tag-measure'],
  ['fold', 'unfold-branch', 'open-page', 'name-tree', 'export-svg', 'copy-branch-picture'],
  ['check-gate', 'gate-cut-sets', 'gate-importance'],
  ['cut', 'copy', 'paste', 'paste-same', 'duplicate', 'merge'],
  ['line-up', 'put-away', 'detach', 'delete'],
];

const ON_OVERRULING = [['show-overruled-measure', 'add-sibling']];

const ON_BLANK = [
  ['add-goal', 'add-conflict'],
  ['paste', 'paste-outline', 'select-all'],
  ['zoom-fit', 'unfold-all', 'export-svg', 'copy-picture'],
];

/**
 * An item is chosen by a click or with the arrow keys. Radix would also choose the one under the end of a drag
 * with the right button, which pans in other editors, and the one that typed text happens to begin like.
 */
const DELIBERATE: HTMLAttributes<HTMLElement> = {
  onPointerUpCapture: (event) => event.preventDefault(),
  onKeyDownCapture: (event) => isTyping(event.nativeEvent, MAC) && event.stopPropagation(),
};

function Items({ onChoose }: { readonly onChoose: (id: string) => void }): ReactNode {
  const onEvent = focusedUse() !== undefined;
  const item = (command: Command): ReactNode => (
    <ContextMenu.Item key={command.id} className="menu-item" onSelect={() => onChoose(command.id)}>
      <CommandLabel command={command} />
    </ContextMenu.Item>
  );
  const known = new Map(allCommands().map((command) => [command.id, command]));
  const sections = (onEvent ? ON_EVENT : focusedOverruling() ? ON_OVERRULING : ON_BLANK)
    .map((ids) => ids.flatMap((id) => known.get(id) ?? []).filter(isEnabled))
    .filter((commands) => commands.length > 0);
  return sections.map((commands, i) => (
    <Fragment key={commands[0]?.id}>
      {i > 0 && <ContextMenu.Separator className="menu-separator" />}
      {commands.map(item)}
      {i === 0 && TYPE_COMMANDS.some(isEnabled) && (
        <ContextMenu.Sub>
          <ContextMenu.SubTrigger className="menu-item">
            <Shapes />
            <span className="grow">Change type</span>
            <ChevronRight />
          </ContextMenu.SubTrigger>
          <ContextMenu.Portal>
            <ContextMenu.SubContent className="popup menu" collisionPadding={8}>
              {TYPE_COMMANDS.map(item)}
            </ContextMenu.SubContent>
          </ContextMenu.Portal>
        </ContextMenu.Sub>
      )}
    </Fragment>
  ));
}

/** The context menu of the element that is its child. */
export function CanvasMenu({ children }: { readonly children: ReactNode }): ReactNode {
  const chosen = useRef<string>(undefined);
  // The command runs once the menu has gone, so that it may put the focus where it likes.
  const onClosed = (event: Event): void => {
    event.preventDefault();
    if (document.activeElement === document.body || chosen.current !== undefined) focusDiagram();
    if (chosen.current !== undefined) runCommand(chosen.current);
    chosen.current = undefined;
  };
  return (
    <ContextMenu.Root modal={false}>
      <ContextMenu.Trigger asChild>{children}</ContextMenu.Trigger>
      <ContextMenu.Portal>
        <ContextMenu.Content
          className="popup menu"
          collisionPadding={8}
          onCloseAutoFocus={onClosed}
          {...DELIBERATE}
        >
          <Items onChoose={(id) => (chosen.current = id)} />
        </ContextMenu.Content>
      </ContextMenu.Portal>
    </ContextMenu.Root>
  );
}
