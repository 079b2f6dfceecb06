import { useEffect, useState, type ReactNode } from 'react';
import { isTruncated } from '../../analysis/numbers/basics';
import type { Context, RunProgress } from '../../api/context';
import { makeReport, makeResultsWorkbook } from '../../api/write/report';
import { remark } from '../../formats/notices';
import { DESCRIPTORS } from '../../formats/registry';
import type { WrittenFile } from '../../formats/types';
import { today } from '../../model/date';
import type { SideName } from '../../model/revision/types';
import type { ComparedGoal, ComparisonEvidence, ReportRequest } from '../../report/evidence';
import { DEFAULT_SETTINGS, MOST_LISTED, WORKBOOK_SETTINGS } from '../../report/settings';
import { currentModel } from '../../store/document';
import { currentDifference, questionOf, useCompare } from '../../store/results/compare';
import { createJob } from '../../store/results/job';
import { useNumbersSettings } from '../../store/results/numbers/settings';
import { browserQueue } from '../../worker/browser';
import { whyNot, type JobOutcome } from '../../worker/outcome';
import { deliver } from '../files/export';
import { Banner, Checkbox, closeDialog, Dialog, fileNameFor, NumberField, Progress, useForm } from '../kit';

const queue = browserQueue('report');

/** A file that is made of every analysis. */
interface Kind {
  readonly title: string;
  readonly noun: string;
  readonly description: string;
  readonly ending: string;
  readonly mediaType: string;
  readonly listed: number;
  readonly holdsComparison: boolean;
  readonly make: (request: ReportRequest, context: Context) => Promise<JobOutcome<WrittenFile>>;
}

const KINDS = {
  report: {
    title: 'Export the report',
    noun: 'report',
    description:
      'One HTML file that prints on A4 or Letter: verdicts, violations, cut sets, numbers, the whole tree and its events.',
    ending: '-report.html',
    mediaType: 'text/html',
    listed: DEFAULT_SETTINGS.listed,
    holdsComparison: true,
    async make(request, context) {
      const outcome = await makeReport(request, context);
      if (outcome.status !== 'done') return outcome;
      return {
        ...outcome,
        value: { content: outcome.value, notices: [remark('Open it and print it for a PDF.')] },
      };
    },
  },
  workbook: {
    title: 'Export the results',
    noun: 'workbook',
    description: 'One workbook, with sheets for the verdicts, violations, cut sets, importance and events.',
    ending: '-results.xlsx',
    mediaType: DESCRIPTORS.workbook.outputs[0].mediaType,
    listed: WORKBOOK_SETTINGS.listed,
    holdsComparison: false,
    make: makeResultsWorkbook,
  },
} satisfies Record<string, Kind>;

export type ReportKind = keyof typeof KINDS;

const job = createJob<{ kind: Kind; request: ReportRequest }, WrittenFile, RunProgress>({
  run: ({ kind, request }, { signal, onUpdate }) =>
    kind.make(request, { queues: { main: queue, beside: queue }, signal, onProgress: onUpdate }),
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
  const goalOn = (side: SideName): ComparedGoal => {
    const { name, isSnapshot } = state[side].file ?? {};
    return { ...question[side], file: name, isSnapshot };
  };
  return { original: goalOn('original'), revised: goalOn('revised'), pairs: question.pairs, difference };
}

export function ReportDialog({ of }: { readonly of: ReportKind }): ReactNode {
  const kind: Kind = KINDS[of];
  const truncation = useNumbersSettings((settings) => settings.truncation);
  const [comparison] = useState(() => (kind.holdsComparison ? currentComparison() : undefined));
  const form = useForm([of], { compared: true, truncated: true, listed: kind.listed });
  const { compared, truncated, listed } = form.values;
  const { asked, answer } = job.useStore();
  const progress = asked && (answer?.progress ?? STARTING);
  const error = answer?.outcome && answer.outcome.status !== 'done' && whyNot(answer.outcome);
  useEffect(() => stop, []);

  const write = async (): Promise<void> => {
    const model = currentModel();
    const settings = { listed, truncation: truncated ? truncation : {} };
    const request = { model, date: today(), settings, comparison: compared ? comparison : undefined };
    const outcome = await job.start({ kind, request });
    if (outcome?.status !== 'done') return;
    form.forget();
    closeDialog();
    deliver(fileNameFor(model, kind.ending), kind.mediaType, outcome.value);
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
      help="report"
      form={form}
      title={kind.title}
      description={`${kind.description} Every analysis is run afresh for it.`}
      width={520}
      submit={{ label: kind.title, disabled: progress !== undefined, run: start }}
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
          label="Include the comparison, with what changed"
          checked={compared}
          onChange={form.setter('compared')}
        />
      )}
      {progress && <Progress label={progress.activity} fraction={progress.fraction} />}
      {error && (
        <Banner tone="error">
          There is no {kind.noun}. {error}
        </Banner>
      )}
    </Dialog>
  );
}
