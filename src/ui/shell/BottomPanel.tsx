import { ChevronDown, ChevronUp } from 'lucide-react';
import { Tabs } from 'radix-ui';
import type { ReactNode } from 'react';
import { usePreferences } from '../../store/preferences';
import { showPanel, useView, type Panel } from '../../store/view';
import { runCommand } from '../commands/registry';
import { IconButton, Splitter } from '../kit';
import { HelpLink } from '../manual/HelpLink';
import { Guarded } from './Guarded';
import { PANELS } from './panels';

export function BottomPanel(): ReactNode {
  const open = useView(({ panel }) => panel);
  const height =
    usePreferences(({ panelHeight }) => panelHeight) ?? Math.max(205, Math.round(0.27 * innerHeight));
  return (
    <>
      {open && (
        <Splitter
          label="Height of the bottom panel"
          pane="below"
          size={height}
          min={120}
          max={innerHeight - 200}
          onResize={(panelHeight) => usePreferences.setState({ panelHeight })}
        />
      )}
      <Tabs.Root
        className="bottom-panel"
        style={open ? { height } : undefined}
        value={open ?? ''}
        onValueChange={(panel) => showPanel(panel as Panel)}
      >
        <div className="bottom-tabs">
          <Tabs.List aria-label="Results and lists">
            {PANELS.map(({ id, title, Badge }) => (
              <Tabs.Trigger key={id} value={id} data-panel={id}>
                {title}
                {Badge && <Badge />}
              </Tabs.Trigger>
            ))}
          </Tabs.List>
          {open && <HelpLink topic={PANELS.find(({ id }) => id === open)!.help} />}
          <IconButton
            label={open ? 'Hide the panel' : 'Show the panel'}
            icon={open ? ChevronDown : ChevronUp}
            onClick={() => runCommand('bottom-panel')}
          />
        </div>
        {PANELS.map(({ id, Content }) => (
          <Tabs.Content key={id} value={id} className="bottom-content">
            <Guarded>
              <Content />
            </Guarded>
          </Tabs.Content>
        ))}
      </Tabs.Root>
    </>
  );
}
