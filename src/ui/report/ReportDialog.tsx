import { useEffect, useState, type ReactNode } from 'react';
import { describeDifference } from '../../analysis/compare/difference';
import { isTruncated } from '../../analysis/numbers/basics';
import type { RunProgress } from '../../api/context';
import { makeReport } from '../../api/write/report';
import { today } from '../../model/date';
import type { ComparisonEvidence, ReportRequest } from '../../report/evidence';
import { DEFAULT_SETTINGS, MOST_LISTED } from '../../report/settings';
import { currentModel } from '../../store/document';
import { notify } from '../../store/notices';
import { currentDifference, questionOf, useCompare } from '../../store/results/compare';
import { createJob } from '../../store/results/job';
import { useNumbersSettings } from '../../store/results/numbers/settings';
import { browserQueue } from '../../worker/browser';
import { whyNot } from '../../worker/outcome';
import {
  Banner,
  Checkbox,
  closeDialog,
  Dialog,
  download,
  fileNameFor,
  NumberField,
  Progress,
  useForm,
} from '../kit';

const queue = browserQueue('report');

const job = createJob<ReportRequest, string, RunProgress>({
  run: (request, { signal, onUpdate }) =>
    makeReport(request, { queues: { main: queue, beside: queue }, signal, onProgress: onUpdate }),
  // A report is of the model as it was asked for, whose hash it states.
  holds: null,
});

const STARTING: RunProgress = { activity: 'Starting Z3' };

/** Cancels the work, and gives back the worker's memory. */
function stop(): void {
  job.clear();
  queue.close();
}

/** The comparison, if it is finished and holds for the model as it is now. */
function currentComparison(): ComparisonEvidence | undefined {
  const state = useCompare.getState();
  const [question, difference] = [questionOf(state, currentModel()), currentDifference()];
  if (!question || !difference) return undefined;
  return {
    original: { ...question.original, file: state.original.file?.name },
    revised: { ...question.revised, file: state.revised.file?.name },
    pairs: question.pairs,
    difference,
  };
}

export function ReportDialog(): ReactNode {
  const truncation = useNumbersSettings((settings) => settings.truncation);
  const [comparison] = useState(currentComparison);
  const form = useForm(['report'], { compared: true, truncated: true, listed: DEFAULT_SETTINGS.listed });
  const { compared, truncated, listed } = form.values;
  const { asked, answer } = job.useStore();
  const progress = asked && (answer?.progress ?? STARTING);
  const error = answer?.outcome && answer.outcome.status !== 'done' && whyNot(answer.outcome);
  useEffect(() => stop, []);

  const write = async (): Promise<void> => {
    const model = currentModel();
    const settings = { listed, truncation: truncated ? truncation : {} };
    const request = { model, date: today(), settings, comparison: compared ? comparison : undefined };
    const outcome = await job.start(request);
    if (outcome?.status !== 'done') return;
    const file = fileNameFor(model, '-report.html');
    download(file, outcome.value, 'text/html');
    form.forget();
    closeDialog();
    notify('success', `Exported ${file}. Open it and print it for a PDF.`);
  };
  const start = (): false => {
    void write();
    return false;
  };
  const commitListed = (count = NaN): string | void =>
    Number.isInteger(count) && count >= 0 && count <= MOST_LISTED
      ? form.set({ listed: count })
      : `Write a whole number from 0 to ${MOST_LISTED}.`;

  return (
    <Dialog
      form={form}
      title="Export the report"
      description="One HTML file that prints on A4 or Letter: verdicts, violations, cut sets, numbers, the whole tree and its events. Every analysis is run afresh for it."
      width={520}
      submit={{ label: 'Export the report', disabled: progress !== undefined, run: start }}
    >
      <NumberField
        label="Cut sets to list for each goal"
        hint="The counts always cover all of them."
        value={listed}
        onCommit={commitListed}
      />
      {isTruncated(truncation) && (
        <Checkbox
          label="Truncate as in the Cut sets panel"
          checked={truncated}
          onChange={form.setter('truncated')}
        />
      )}
      {comparison && (
        <Checkbox
          label={`Include the comparison. ${describeDifference(comparison.difference)}`}
          checked={compared}
          onChange={form.setter('compared')}
        />
      )}
      {progress && <Progress label={progress.activity} fraction={progress.fraction} />}
      {error && <Banner tone="error">There is no report. {error}</Banner>}
    </Dialog>
  );
}
