import { DropdownMenu } from 'radix-ui';
import { useRef, type ReactNode } from 'react';

export interface MenuChoice {
  readonly label: string;
  readonly run: () => void;
  /** It runs once the menu has gone, and so may put the focus where it likes. */
  readonly takesFocus?: boolean;
}

/** A short list of actions, under the button that is its child. */
export function MenuButton({
  choices,
  children,
}: {
  readonly choices: readonly MenuChoice[];
  readonly children: ReactNode;
}): ReactNode {
  const waiting = useRef<() => void>(undefined);
  const onClosed = (): void => {
    // Radix gives the focus back to the button straight after this.
    if (waiting.current) queueMicrotask(waiting.current);
    waiting.current = undefined;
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
          {choices.map(({ label, run, takesFocus }, i) => (
            <DropdownMenu.Item
              key={i}
              className="menu-item"
              onSelect={takesFocus ? () => (waiting.current = run) : run}
            >
              {label}
            </DropdownMenu.Item>
          ))}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
