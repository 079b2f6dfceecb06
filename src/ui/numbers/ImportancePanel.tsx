import { CircleHelp, Download, RefreshCw, Scissors, TriangleAlert } from 'lucide-react';
import { useDeferredValue, useMemo, useState, type ReactNode } from 'react';
import { importanceBars, totalFormat } from '../../analysis/numbers/figures';
import { NEGATIVE_MEANING, negativeReasons } from '../../analysis/numbers/negative';
import { importanceRows } from '../../analysis/numbers/table';
import type { Quantities } from '../../analysis/numbers/types';
import { measureTitle, missingText, quantityNotes } from '../../analysis/numbers/wording';
import { importanceChart, timeChart } from '../../diagram/charts';
import { sameLogic } from '../../model/changes';
import { parentsOf } from '../../model/graph';
import type { Model } from '../../model/types';
import { counted } from '../../model/words';
import { useModel } from '../../store/document';
import { keepingGoal } from '../../store/goal';
import { importance } from '../../store/results/numbers/importance';
import { useNumbersSettings } from '../../store/results/numbers/settings';
import { revealEvent, select, showPanel } from '../../store/view';
import { Button, Checkbox, EmptyState, openDialog, Segmented, Tag } from '../kit';
import { AnalysisFrame } from './AnalysisFrame';
import { ChartView } from './ChartView';
import { CsvFile } from './csvFile';
import { ImportanceTable } from './ImportanceTable';
import { LimitsDialog } from './LimitsDialog';

const PICTURES = [
  { value: 'importance', label: 'Ranking' },
  { value: 'time', label: 'Over time' },
] as const;

interface ResultProps {
  readonly model: Model;
  readonly result: Quantities;
}

function Withheld({ model, result: { missing } }: ResultProps): ReactNode {
  const selectAll = (): void =>
    keepingGoal(() => {
      revealEvent(missing[0]!);
      select(missing.map((name) => ({ name, parent: parentsOf(model, name)[0] })));
    });
  return (
    <EmptyState
      icon={CircleHelp}
      title="The probability is withheld"
      actions={<Button onClick={selectAll}>Select {counted(missing.length, 'event')}</Button>}
    >
      {missingText(model, missing)} A missing probability is never taken as 0.
    </EmptyState>
  );
}

function Unfinished({ model, result, busy }: ResultProps & { readonly busy: ReactNode }): ReactNode {
  const truncate = (): void => {
    showPanel('cut-sets');
    openDialog(<LimitsDialog proposed={{ maxOrder: 3 }} />);
  };
  const actions =
    result.stop?.cause === 'memory' ? (
      <Button icon={Scissors} onClick={truncate}>
        Truncated analysis…
      </Button>
    ) : (
      <Button icon={RefreshCw} onClick={importance.run}>
        Try again
      </Button>
    );
  return (
    <EmptyState
      icon={result.stop && TriangleAlert}
      title={result.stop ? 'The exact probability was not found' : 'Finding the exact probability'}
      actions={busy || actions}
    >
      {quantityNotes(model, result).join(' ')}
    </EmptyState>
  );
}

function Figures({ model, result, busy }: ResultProps & { readonly busy: ReactNode }): ReactNode {
  const { probability, rareEvent, minCutUpperBound, worstCase, inconsistent, missionTime } = result;
  const format = totalFormat([result]);
  const negative = result.importance.some(({ birnbaum }) => birnbaum < 0) ? [NEGATIVE_MEANING] : [];
  const figure = (value: number | undefined): string => (value === undefined && busy ? '…' : format(value));
  return (
    <div className="numbers-summary" role="group" aria-label="Probability of the gate" tabIndex={0}>
      <p className="field-hint">Exact probability at {counted(missionTime, 'hour')}</p>
      <div className="numbers-headline" role="status">
        <h3 className="numbers-probability">{format(probability)}</h3>
        {worstCase && <Tag tone="conflict">Worst case</Tag>}
        {inconsistent && <Tag tone="warning">Inconsistent</Tag>}
      </div>
      <dl className="numbers-terms">
        <dt>Rare-event sum</dt>
        <dd className="numeric">{figure(rareEvent)}</dd>
        <dt>Min-cut upper bound</dt>
        <dd className="numeric">{figure(minCutUpperBound)}</dd>
      </dl>
      {busy}
      {[...quantityNotes(model, result), ...negative].map((note) => (
        <p key={note} className="field-hint">
          {note}
        </p>
      ))}
    </div>
  );
}

function Table({ model: analysed, result }: ResultProps): ReactNode {
  const model = useDeferredValue(useModel());
  // The reasons quote labels, which may have changed, but must come from the logic that was analysed.
  const worded = sameLogic(model, analysed) ? model : analysed;
  const reasons = useMemo(() => negativeReasons(worded, result), [worded, result]);
  return <ImportanceTable analysed={analysed} rows={result.importance} reasons={reasons} />;
}

function Ranking({ result }: { readonly result: Quantities }): ReactNode {
  // The labels follow edits, but must not delay them.
  const model = useDeferredValue(useModel());
  const measure = useNumbersSettings((settings) => settings.measure);
  const draw = useMemo(() => {
    const bars = importanceBars(model, result, measure);
    return importanceChart.bind(null, measureTitle(measure), bars);
  }, [model, result, measure]);
  return result.importance.length > 0 && <ChartView draw={draw} />;
}

function OverTime({
  result: { curve, worstCase },
  busy,
}: {
  readonly result: Quantities;
  readonly busy: ReactNode;
}): ReactNode {
  const title = worstCase ? 'Worst-case probability over mission time' : undefined;
  if (curve) return <ChartView draw={(size) => timeChart(curve, size, title)} />;
  return (
    <div className="numbers-chart themed-chart">
      {!busy && (
        <EmptyState title="No curve">
          It needs a mission time, and an event whose probability depends on it, such as one with a failure
          rate.
        </EmptyState>
      )}
    </div>
  );
}

async function exportImportance(model: Model, result: Quantities): Promise<void> {
  const file = new CsvFile();
  await file.add(importanceRows(model, result));
  file.save('-importance.csv');
}

export function ImportancePanel(): ReactNode {
  const { query, result, stale } = importance.useStore();
  const heat = useNumbersSettings((settings) => settings.heat);
  const [picture, setPicture] = useState<(typeof PICTURES)[number]['value']>('importance');
  const exportable = query && result && !stale && result.importance.length > 0;
  return (
    <AnalysisFrame
      analysis={importance}
      tools={
        <Checkbox
          label="Heat on the diagram"
          checked={heat}
          onChange={(checked) => useNumbersSettings.setState({ heat: checked })}
        />
      }
      endTools={
        <>
          <Segmented label="Chart" value={picture} options={PICTURES} onChange={setPicture} />
          <Button
            icon={Download}
            disabled={!exportable}
            onClick={() => exportable && void exportImportance(query.model, result)}
          >
            Export CSV
          </Button>
        </>
      }
    >
      {(found, { model }, busy) => {
        const props = { model, result: found, busy };
        if (found.missing.length > 0) return <Withheld {...props} />;
        if (found.probability === undefined) return <Unfinished {...props} />;
        return (
          <>
            <Figures {...props} />
            {found.importance.length > 0 ? (
              <Table {...props} />
            ) : (
              <EmptyState title="No importance figures">
                They are defined only where the probability is neither 0 nor 1.
              </EmptyState>
            )}
            {picture === 'time' ? <OverTime {...props} /> : <Ranking {...props} />}
          </>
        );
      }}
    </AnalysisFrame>
  );
}
