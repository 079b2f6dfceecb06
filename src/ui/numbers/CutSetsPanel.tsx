import { CircleX, Download, Scissors, X } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { isTruncated } from '../../analysis/numbers/basics';
import type { CutSetResult, Query, Selection } from '../../analysis/numbers/types';
import { countText } from '../../analysis/numbers/wording';
import { orderChart } from '../../diagram/charts';
import { messageOf } from '../../model/errors';
import { expandModel } from '../../model/expand';
import { coneOf } from '../../model/graph';
import { notify } from '../../store/notices';
import { cutSets, useLitSet } from '../../store/results/numbers/cutSets';
import { useNumbersSettings } from '../../store/results/numbers/settings';
import { useView } from '../../store/view';
import { Button, Checkbox, EmptyState, EventPicker, IconButton, openDialog, Segmented } from '../kit';
import { AnalysisFrame } from './AnalysisFrame';
import { ChartView } from './ChartView';
import { CutSetList } from './CutSetList';
import { CutSetSummary } from './CutSetSummary';
import { exportOrAsk } from './ExportCutSetsDialog';
import { LimitsDialog } from './LimitsDialog';

const SORTS = [
  { value: 'order', label: 'Smallest' },
  { value: 'probability', label: 'Likeliest' },
] as const;

function EventFilter({
  query,
  containing,
}: {
  readonly query: Query;
  readonly containing: string | undefined;
}): ReactNode {
  const expanded = expandModel(query.model);
  const faults = useMemo(() => new Set(coneOf(expanded, query.top).faults), [expanded, query.top]);
  const filterBy = (event: string | undefined): void => useNumbersSettings.setState({ containing: event });
  return (
    <div className="row numbers-filter">
      <EventPicker
        label="Only sets with the event"
        hideLabel
        className="grow"
        placeholder="With any event"
        model={expanded}
        value={containing}
        filter={({ name }) => faults.has(name)}
        onChange={filterBy}
      />
      {containing !== undefined && (
        <IconButton label="Clear the filter" icon={X} onClick={() => filterBy(undefined)} />
      )}
    </div>
  );
}

function chartTitle({ complete, truncation }: CutSetResult): string | undefined {
  if (!complete) return 'Found so far, by order';
  return isTruncated(truncation) ? 'Within the truncation, by order' : undefined;
}

/** The settings, as far as they apply to this result. */
function useSelection(query: Query | null, result: CutSetResult | null): Selection {
  const settings = useNumbersSettings();
  const sort = result?.missing.length ? 'order' : settings.sort;
  const known = query && expandModel(query.model).events.has(settings.containing ?? '');
  const containing = known ? settings.containing : undefined;
  return useMemo(() => ({ sort, containing }), [sort, containing]);
}

export function CutSetsPanel(): ReactNode {
  const { query, result, stale, running } = cutSets.useStore();
  const selection = useSelection(query, result);
  const truncated = useNumbersSettings(({ truncation }) => isTruncated(truncation));
  const isolate = useView((view) => view.isolate);
  const lit = useLitSet() !== null;
  const exportable =
    query && result && !stale && result.check.status !== 'disagrees' && (result.complete || !running);

  const sortBy = (sort: Selection['sort']): void => {
    if (sort === 'probability' && result?.missing.length)
      notify('warning', 'Some faults have no probability. The Importance panel names them.');
    else useNumbersSettings.setState({ sort });
  };
  const exportSets = (): void => {
    if (!exportable) return;
    exportOrAsk({ query, result, selection }, openDialog).catch((error: unknown) =>
      notify('error', `The export failed: ${messageOf(error)}`),
    );
  };
  return (
    <AnalysisFrame
      analysis={cutSets}
      tools={
        <>
          <Button
            icon={Scissors}
            aria-pressed={truncated || undefined}
            onClick={() => openDialog(<LimitsDialog />)}
          >
            Limits…
          </Button>
          <Segmented label="List first" value={selection.sort} options={SORTS} onChange={sortBy} />
          {query && <EventFilter query={query} containing={selection.containing} />}
        </>
      }
      endTools={
        <>
          <Checkbox
            label="Minimal tree alone"
            checked={isolate && lit}
            disabled={!lit}
            onChange={(checked) => useView.setState({ isolate: checked })}
          />
          <Button icon={Download} disabled={!exportable} onClick={exportSets}>
            Export CSV
          </Button>
        </>
      }
    >
      {(found, asked, busy) =>
        found.check.status === 'disagrees' ? (
          <EmptyState icon={CircleX} title={countText(found)}>
            <p role="alert">
              {found.check.detail} Neither answer can be trusted. Please report this, with the model.
            </p>
          </EmptyState>
        ) : (
          <>
            <CutSetSummary result={found} busy={busy} />
            <CutSetList key={JSON.stringify(selection)} query={asked} result={found} selection={selection} />
            {found.count > 0n && (
              <ChartView draw={(size) => orderChart(found.byOrder, size, chartTitle(found))} />
            )}
          </>
        )
      }
    </AnalysisFrame>
  );
}
