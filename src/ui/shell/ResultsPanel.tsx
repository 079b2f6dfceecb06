import { ChevronDown, ChevronUp } from 'lucide-react';
import { Tabs } from 'radix-ui';
import type { ReactNode } from 'react';
import { usePreferences, type ResultsPlace } from '../../store/preferences';
import { useCheck } from '../../store/results/check';
import { showPanel, useView, type Panel } from '../../store/view';
import { HelpLink, IconButton, Splitter } from '../kit';
import { useWindowSize } from '../kit/windowSize';
import { LEAST } from './arrangement';
import { Guarded } from './Guarded';
import { PANELS } from './panels';
import { PLACES } from './places';
import { placeResults, toggleResults, useRoomState } from './room';

const TABS = (
  <Tabs.List aria-label="Results and lists">
    {PANELS.map(({ id, title, Badge }) => (
      <Tabs.Trigger key={id} value={id} data-panel={id}>
        {title}
        {Badge && <Badge />}
      </Tabs.Trigger>
    ))}
  </Tabs.List>
);

const CONTENTS = PANELS.map(({ id, Content }) => (
  <Tabs.Content key={id} value={id} className="bottom-content">
    <Guarded>
      <Content />
    </Guarded>
  </Tabs.Content>
));

/** What the top bar and the diagram keep of the window's height. */
const ABOVE = 200;

/** As in `tokens.css`. */
const LOW_WINDOW = 800;

function useHeight(): number {
  const { height, target } = useWindowSize();
  const chosen = usePreferences(({ panelHeight }) => panelHeight);
  const unused = useRoomState(({ resultsUsed }) => !resultsUsed);
  const unchecked = useCheck(({ model }) => model === null);
  // Until there is something to list, a low window spares only the lines that say what to click.
  if (chosen === null && unused && unchecked && height < LOW_WINDOW) return target + 62;
  // The tabs, a toolbar, a header and three or four rows are all taller on a touch screen.
  return Math.min(chosen ?? Math.max(85 + 5 * target, Math.round(0.27 * height)), height - ABOVE);
}

interface ResultsPanelProps {
  readonly place: ResultsPlace;
  readonly width: number;
  /** How much more width the diagram can give. */
  readonly spare: number;
}

export function ResultsPanel({ place, width, spare }: ResultsPanelProps): ReactNode {
  const open = useView(({ panel }) => panel);
  const height = useHeight();
  const help = PANELS.find(({ id }) => id === open)?.help;
  return (
    <div className="results">
      {open && place === 'below' && (
        <Splitter
          label="Height of the results"
          pane="below"
          size={height}
          min={Math.min(height, 120)}
          max={innerHeight - ABOVE}
          onResize={(panelHeight) => usePreferences.setState({ panelHeight })}
        />
      )}
      {place === 'beside' && (
        <Splitter
          label="Width of the results"
          pane="right"
          size={width}
          min={LEAST.results}
          max={width + spare}
          onResize={(resultsWidth) => usePreferences.setState({ resultsWidth })}
        />
      )}
      <Tabs.Root
        className="bottom-panel"
        style={place === 'beside' ? { width } : open && place === 'below' ? { height } : undefined}
        value={open ?? ''}
        onValueChange={(panel) => showPanel(panel as Panel)}
      >
        <div className="bottom-tabs">
          {TABS}
          <div className="results-tools">
            <span className="grow">Results</span>
            {help && <HelpLink topic={help} />}
            {PLACES.map((it) => (
              <IconButton
                key={it.place}
                label={it.title}
                icon={it.icon}
                aria-pressed={open !== null && it.place === place}
                onClick={() => placeResults(it.place)}
              />
            ))}
            <IconButton
              label={open ? 'Hide the panel' : 'Show the panel'}
              icon={open ? ChevronDown : ChevronUp}
              onClick={toggleResults}
            />
          </div>
        </div>
        {CONTENTS}
      </Tabs.Root>
    </div>
  );
}
