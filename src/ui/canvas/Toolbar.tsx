import { Ellipsis, ListTree, Map as MapIcon, Maximize, ZoomIn, ZoomOut } from 'lucide-react';
import { DropdownMenu, Toolbar as Radix } from 'radix-ui';
import { useRef, type ComponentProps, type ReactNode } from 'react';
import { HEAVY } from '../../diagram/marks';
import { symbolMarks } from '../../diagram/symbols';
import type { EventType } from '../../model/edits/events';
import { TYPE_TITLES } from '../../model/words';
import { useCamera } from '../../store/canvas/camera';
import { canDraw, useCanvas } from '../../store/canvas/state';
import { useView } from '../../store/view';
import { CommandLabel } from '../commands/CommandLabel';
import { commandNamed, runCommand } from '../commands/registry';
import { Button, IconButton } from '../kit';
import { trackDrag } from './drag';
import { addNearFocus } from './drawCommands';
import { dragNew } from './drops';
import { focusDiagram } from './frame';
import { Marks } from './Marks';
import { DEPTH_COMMANDS } from './viewCommands';

const RARER_GATES: readonly EventType[] = ['inhibit', 'xor', 'not', 'nand', 'nor'];

const PALETTE: readonly (readonly EventType[])[] = [
  ['and', 'or', 'atleast'],
  ['basic', 'undeveloped', 'house'],
  RARER_GATES,
];

const WORDS: Partial<Record<EventType, string>> = { and: 'AND', or: 'OR', atleast: 'k/n' };

function PaletteButton({
  type,
  disabled,
}: {
  readonly type: EventType;
  readonly disabled: boolean;
}): ReactNode {
  const title = TYPE_TITLES[type];
  return (
    <Radix.Button
      className="button quiet palette-button"
      aria-label={`Add ${title}`}
      title={`${title}: click to add, or drag onto the diagram`}
      disabled={disabled}
      onPointerDown={(event) => event.button === 0 && trackDrag(event.nativeEvent, dragNew(type))}
      onClick={() => addNearFocus(type)}
    >
      <svg viewBox="-25 -9 50 50" aria-hidden="true">
        <Marks marks={symbolMarks(type, -1, { word: '', width: HEAVY })} />
      </svg>
      {WORDS[type] && <span>{WORDS[type]}</span>}
    </Radix.Button>
  );
}

function CommandButton({
  id,
  ...rest
}: { readonly id: string } & Omit<ComponentProps<typeof IconButton>, 'label'>): ReactNode {
  return (
    <Radix.Button asChild>
      <IconButton label={commandNamed(id).title} onClick={() => runCommand(id)} {...rest} />
    </Radix.Button>
  );
}

interface ToolMenuProps extends ComponentProps<typeof IconButton> {
  readonly items: readonly { readonly key: string; readonly label: ReactNode; readonly run: () => void }[];
}

function ToolMenu({ items, ...button }: ToolMenuProps): ReactNode {
  // What is chosen may put the focus in a new label, so it runs once the menu has gone.
  const chosen = useRef<() => void>(undefined);
  return (
    <DropdownMenu.Root modal={false}>
      <Radix.Button asChild>
        <DropdownMenu.Trigger asChild>
          <IconButton {...button} />
        </DropdownMenu.Trigger>
      </Radix.Button>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          className="popup menu"
          align="end"
          sideOffset={4}
          collisionPadding={8}
          onCloseAutoFocus={(event) => {
            event.preventDefault();
            focusDiagram();
            chosen.current?.();
            chosen.current = undefined;
          }}
        >
          {items.map(({ key, label, run }) => (
            <DropdownMenu.Item key={key} className="menu-item" onSelect={() => (chosen.current = run)}>
              {label}
            </DropdownMenu.Item>
          ))}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

function DepthMenu(): ReactNode {
  const items = DEPTH_COMMANDS.map((command) => ({
    key: command.id,
    label: <CommandLabel command={command} />,
    run: () => runCommand(command.id),
  }));
  return <ToolMenu label="Fold to a depth" icon={ListTree} items={items} />;
}

function MoreGates({ disabled }: { readonly disabled: boolean }): ReactNode {
  const items = RARER_GATES.map((type) => ({
    key: type,
    label: TYPE_TITLES[type],
    run: () => addNearFocus(type),
  }));
  return <ToolMenu className="more-gates" label="More gates" icon={Ellipsis} {...{ items, disabled }} />;
}

function ZoomLevel(): ReactNode {
  const percent = useCamera(({ zoom }) => Math.round(zoom * 100));
  return (
    <Radix.Button asChild>
      <Button
        variant="quiet"
        className="zoom-level zoom-step"
        title="Zoom to 100%"
        onClick={() => runCommand('zoom-reset')}
      >
        {percent}%
      </Button>
    </Radix.Button>
  );
}

export function Toolbar(): ReactNode {
  const drawing = useView(canDraw);
  const minimap = useCanvas((state) => state.minimap);
  return (
    // A click leaves the focus on the diagram, so that its keys go on working.
    <Radix.Root
      className="toolbar canvas-toolbar"
      aria-label="Palette and view"
      onMouseDown={(event) => {
        event.preventDefault();
        if (event.target instanceof Element && !event.target.closest('[aria-haspopup], .popup'))
          focusDiagram();
      }}
    >
      {PALETTE.map((types) => (
        <div key={types[0]} className="palette-group">
          {types.map((type) => (
            <PaletteButton key={type} type={type} disabled={!drawing} />
          ))}
          {types === RARER_GATES && <MoreGates disabled={!drawing} />}
        </div>
      ))}
      <div className="view-tools">
        <DepthMenu />
        <CommandButton id="minimap" icon={MapIcon} aria-pressed={minimap} />
        <CommandButton id="zoom-out" className="zoom-step" icon={ZoomOut} />
        <ZoomLevel />
        <CommandButton id="zoom-in" className="zoom-step" icon={ZoomIn} />
        <CommandButton id="zoom-fit" icon={Maximize} />
      </div>
    </Radix.Root>
  );
}
