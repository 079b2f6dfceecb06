import type { ReactNode } from 'react';
import { Button } from '../kit';
import { commandNamed, runCommand } from './registry';

export function CommandButton({ id, label }: { readonly id: string; readonly label?: string }): ReactNode {
  const { title, icon } = commandNamed(id);
  return (
    <Button icon={icon} onClick={() => runCommand(id)}>
      {label ?? title}
    </Button>
  );
}
