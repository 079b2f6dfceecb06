import { useMemo, type ReactNode } from 'react';
import type { ReadOptions } from '../../../formats/read';
import type { TableChoices } from '../../../formats/table/choices';
import { LINKS, type TableColumn } from '../../../formats/table/columns';
import { captionOf } from '../../../model/model';
import { spellList } from '../../../model/words';
import { useDocument, useModel } from '../../../store/document';
import { createJob } from '../../../store/results/job';
import { whyNot } from '../../../worker/outcome';
import type { Survey } from '../../../worker/tasks/files';
import { Banner, Checkbox, Dialog, useForm } from '../../kit';
import { FOLLOWS_A_VIEW, useJob } from '../../kit/useJob';
import { adopt, subjectOf, type Opening } from '../adopt';
import { queue } from '../job';
import { NoticeList } from '../NoticeList';
import { contentsOf } from '../summary';
import { RowLists } from './RowLists';
import { TablePane } from './TablePane';
import { TreePreview } from './TreePreview';
import './preview.css';

const surveyJob = createJob<Opening & Pick<ReadOptions, 'base' | 'choices'>, Survey>({
  run: (question, { signal }) => queue.run('files', 'survey', question, { signal }),
  graceMilliseconds: 500,
  ...FOLLOWS_A_VIEW,
});

/** What was last accepted for tables with these headers, so that a new revision of a file needs no new answers. */
const accepted = new Map<string, TableChoices>();

function meaningsIn({ tables }: Survey): TableColumn[] {
  return tables.flatMap(({ columns }) => columns.flatMap(({ heading }) => heading?.column ?? []));
}

const isLinked = (survey: Survey): boolean => meaningsIn(survey).some((column) => LINKS.includes(column));

interface PreviewDialogProps extends Opening {
  /** How the files were taken before the user had a say. */
  readonly first: Survey;
  readonly onImport: () => void;
}

/** Lets the user say what each column is, and shows what would come of it. Nothing changes before Import. */
export function PreviewDialog({ files, graft, first, onImport }: PreviewDialogProps): ReactNode {
  const model = useModel();
  const base = useDocument(({ origin }) => origin.kind === 'start' && !graft) ? undefined : model;
  const addRows = !isLinked(first) && (!first.reading || meaningsIn(first).includes('mode'));
  const shape = JSON.stringify(
    first.tables.map(({ header, columns }) => [header, columns.map((it) => it.header)]),
  );
  const earlier = first.tables.every(({ header }) => header !== -1) ? accepted.get(shape) : undefined;
  const form = useForm<TableChoices>(['columns', subjectOf(files), shape], earlier ?? { addRows });
  const choices = form.values;
  const question = useMemo(
    () => ({ files, graft, base, choices: { ...choices, previewed: true } }),
    [files, graft, base, choices],
  );
  const { outcome, current } = useJob(surveyJob, question);
  const survey = outcome?.status === 'done' ? outcome.value : first;
  const refusal = outcome && outcome.status !== 'done' ? whyNot(outcome) : survey.refusal;
  const reading = refusal === undefined ? survey.reading : undefined;
  const mayAdd =
    !graft && (choices.addRows || (reading ? reading.rows!.strangers.length > 0 : !isLinked(survey)));
  const run = (): void => {
    accepted.set(shape, choices);
    onImport();
    adopt({ files, graft }, reading!, true);
  };
  const parent = graft?.parent !== undefined && model.events.has(graft.parent) ? graft.parent : undefined;
  return (
    <Dialog
      help="tables"
      form={form}
      title={
        graft
          ? `Paste rows${parent === undefined ? '' : ` under “${captionOf(model, parent)}”`}`
          : `Import ${subjectOf(files)}`
      }
      description="Check what each column is. What would come of it is shown below."
      width={1080}
      submit={{ label: 'Import', disabled: !current || !reading, run }}
    >
      <TablePane
        tables={survey.tables}
        first={first.tables}
        choices={choices}
        doubtsTypes={/\btype\b/.test(refusal ?? '')}
        onChange={form.set}
      />
      <section className="preview-result" aria-label="Result" aria-busy={!current}>
        {reading && (!reading.amended || parent !== undefined) && (
          <TreePreview model={reading.model} under={parent} />
        )}
        <div className="stack preview-words">
          {/* Until the first answer, a refusal may be only for want of the choices that the dialog opens with. */}
          {refusal !== undefined && outcome && <Banner tone="error">{refusal}</Banner>}
          {reading?.amended && !graft && <p>This changes the open model, “{model.title}”.</p>}
          {reading && !reading.amended && <p>A new model with {spellList(contentsOf(reading))}.</p>}
          {mayAdd && (
            <Checkbox
              label="Add the rows that name no event, as events to place in the tree"
              checked={choices.addRows ?? false}
              onChange={form.setter('addRows')}
            />
          )}
          {reading && <RowLists base={base} reading={reading} />}
          {reading && <NoticeList notices={reading.notices} />}
        </div>
      </section>
    </Dialog>
  );
}
