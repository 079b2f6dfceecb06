import { DropdownMenu } from 'radix-ui';
import type { ReactNode } from 'react';

export interface MenuChoice {
  readonly label: string;
  readonly run: () => void;
}

/** A short list of actions, under the button that is its child. */
export function MenuButton({
  choices,
  children,
}: {
  readonly choices: readonly MenuChoice[];
  readonly children: ReactNode;
}): ReactNode {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>{children}</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content className="popup menu" align="start" sideOffset={4} collisionPadding={8}>
          {choices.map(({ label, run }, i) => (
            <DropdownMenu.Item key={i} className="menu-item" onSelect={run}>
              {label}
            </DropdownMenu.Item>
          ))}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
