import { ChevronDown, Redo2, Search, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { redo, undo, useDocument } from '../../store/document';
import { CheckButton } from '../check/CheckButton';
import { Keys } from '../commands/CommandLabel';
import { CommandMenu } from '../commands/CommandMenu';
import { runCommand, type Group } from '../commands/registry';
import { SignOffStatus } from '../control/SignOffStatus';
import { Button, IconButton } from '../kit';
import { SaveStatus } from '../storage/SaveStatus';

const MENUS: readonly Group[] = ['File', 'Edit', 'Draw', 'View', 'Analyse', 'Help'];

function History(): ReactNode {
  const undone = useDocument(({ past }) => past.at(-1)?.label);
  const redone = useDocument(({ future }) => future.at(-1)?.label);
  return (
    <div className="menus">
      <IconButton
        label="Undo"
        title={undone && `Undo: ${undone}`}
        icon={Undo2}
        disabled={!undone}
        onClick={undo}
      />
      <IconButton
        label="Redo"
        title={redone && `Redo: ${redone}`}
        icon={Redo2}
        disabled={!redone}
        onClick={redo}
      />
    </div>
  );
}

export function TopBar(): ReactNode {
  const title = useDocument(({ model }) => model.title);
  return (
    <header className="top-bar">
      <img src="icon.svg" alt="Faultline" width={26} height={26} />
      <div className="menus">
        {MENUS.map((group) => (
          <CommandMenu key={group} group={group}>
            <Button variant="quiet">{group}</Button>
          </CommandMenu>
        ))}
      </div>
      <div className="row grow top-title">
        <h1 className="ellipsis">{title || 'Untitled'}</h1>
        <SaveStatus />
        <SignOffStatus />
      </div>
      <History />
      <Button
        className="top-search"
        icon={Search}
        aria-label="Search"
        title="Search commands and events"
        onClick={() => runCommand('palette')}
      >
        <span>Search</span> <Keys keys="Mod+K" />
      </Button>
      <CheckButton />
      <CommandMenu group="Export">
        <Button>
          Export <ChevronDown />
        </Button>
      </CommandMenu>
    </header>
  );
}
