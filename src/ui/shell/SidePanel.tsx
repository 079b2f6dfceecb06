import { PanelLeftClose, PanelLeftOpen, PanelRightClose, PanelRightOpen } from 'lucide-react';
import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { usePreferences } from '../../store/preferences';
import { HelpLink, IconButton, Splitter } from '../kit';
import type { Topic } from '../manual/topics';
import { LEAST, type Side } from './arrangement';
import { Guarded } from './Guarded';
import { setOpen } from './room';

const SIDES = {
  sidebar: {
    title: 'Outline',
    label: 'Goals and dependencies',
    pane: 'left',
    widthKey: 'sidebarWidth',
    icons: { fold: PanelLeftClose, open: PanelLeftOpen },
  },
  inspector: {
    title: 'Inspector',
    label: 'Inspector',
    pane: 'right',
    widthKey: 'inspectorWidth',
    icons: { fold: PanelRightClose, open: PanelRightOpen },
  },
} as const;

interface SidePanelProps {
  readonly side: Side;
  readonly help: Topic;
  /** Zero while it is folded. */
  readonly width: number;
  /** How much more the diagram can give. */
  readonly spare: number;
  readonly children: ReactNode;
}

/** Folded, it leaves a strip that opens it again, and keeps whatever was typed or scrolled to. */
export function SidePanel({ side, help, width, spare, children }: SidePanelProps): ReactNode {
  const { title, label, pane, widthKey, icons } = SIDES[side];
  const name = `the ${title.toLowerCase()}`;
  const open = width > 0;
  const toggle = (): void => {
    flushSync(() => setOpen(side, !open));
    document
      .querySelector<HTMLElement>(`[data-side=${side}] ${open ? '.side-strip' : '.side-fold'}`)
      ?.focus();
  };
  return (
    <div className="side-panel" data-side={side}>
      {!open && (
        <button
          type="button"
          className="side-strip"
          aria-label={`Show ${name}`}
          title={`Show ${name}`}
          onClick={toggle}
        >
          <icons.open />
          <span>{title}</span>
        </button>
      )}
      <aside className="side" aria-label={label} style={{ width }} hidden={!open}>
        <div className="side-head">
          <span className="grow">{title}</span>
          <HelpLink topic={help} />
          <IconButton className="side-fold" label={`Fold ${name}`} icon={icons.fold} onClick={toggle} />
        </div>
        <div className={`side-body ${side}`}>
          <Guarded>{children}</Guarded>
        </div>
      </aside>
      {open && (
        <Splitter
          label={`Width of ${name}`}
          pane={pane}
          size={width}
          min={LEAST[side]}
          max={Math.min(520, width + spare)}
          // A panel that has been sized by hand must not fold of its own accord.
          onResize={(size) => usePreferences.setState({ [widthKey]: size, [`${side}Folded`]: false })}
        />
      )}
    </div>
  );
}
