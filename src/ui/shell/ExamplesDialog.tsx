import type { ReactNode } from 'react';
import { runCommand } from '../commands/registry';
import { closeDialog, Dialog } from '../kit';
import { EXAMPLES } from './examples';

export function ExamplesDialog(): ReactNode {
  const open = (id: string): void => {
    closeDialog();
    runCommand(`example-${id}`);
  };
  return (
    <Dialog
      title="Examples"
      description="They illustrate the methods. None describes a real product."
      width={620}
    >
      <div className="examples">
        {EXAMPLES.map(({ id, title, summary }) => (
          <button key={id} type="button" onClick={() => open(id)}>
            <strong>{title}</strong>
            <span className="muted">{summary}</span>
          </button>
        ))}
      </div>
    </Dialog>
  );
}
