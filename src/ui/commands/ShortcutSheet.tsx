import type { ReactNode } from 'react';
import { Dialog } from '../kit';
import { Keys } from './CommandLabel';
import { allCommands, type Group } from './registry';

const GROUPS: readonly Group[] = ['Draw', 'Edit', 'Navigate', 'View', 'Analyse', 'File', 'Export', 'Help'];

export function ShortcutSheet(): ReactNode {
  const groups = GROUPS.map((group) => ({
    group,
    commands: allCommands().filter((it) => it.group === group && it.keys?.length),
  }));
  return (
    <Dialog help="keyboard" title="Keyboard shortcuts" width={1020}>
      <div className="shortcuts" tabIndex={0} role="group" aria-label="Shortcuts">
        {groups
          .filter(({ commands }) => commands.length > 0)
          .map(({ group, commands }) => (
            <section key={group}>
              <h3 className="section-title">{group}</h3>
              {commands.map(({ id, title, keys = [] }) => (
                <div key={id} className="row">
                  <span className="grow">{title.replace(/…$/, '')}</span>
                  <Keys keys={keys[0] ?? ''} />
                </div>
              ))}
            </section>
          ))}
      </div>
    </Dialog>
  );
}
