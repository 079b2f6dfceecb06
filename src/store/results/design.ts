import { create } from 'zustand';
import type { Study } from '../../derive/design/derive';
import { withDerivedTrees } from '../../derive/design/merge';
import { placed } from '../../model/errors';
import { counted, spellList } from '../../model/words';
import { browserQueue } from '../../worker/browser';
import { whyNot, type JobOutcome } from '../../worker/outcome';
import { currentModel, edit, onOpen, useDocument } from '../document';
import { notify } from '../notices';
import { revealEvent, showMode } from '../view';
import { createJob } from './job';

interface DesignState {
  /** The analysis that the user has chosen. */
  readonly analysis: string | undefined;
  readonly deriving: boolean;
}

const INITIAL: DesignState = { analysis: undefined, deriving: false };

export const useDesign = create<DesignState>(() => INITIAL);

const queue = browserQueue('design');

const job = createJob<string, Study>({
  run: (source, { signal }) => queue.run('design', 'study', { source }, { signal }),
  holds: (source, { design }) => design?.source === source,
  // Stopping a study restarts Z3.
  graceMilliseconds: 3000,
});

export const cancelStudy = job.cancel;

onOpen(() => useDesign.setState(INITIAL));

/** The last study that ended, with the text that it is about. */
export function useLastStudy(): { source: string; outcome: JobOutcome<Study> } | undefined {
  const answer = job.useStore((state) => state.answer);
  return answer?.outcome && { source: answer.question, outcome: answer.outcome };
}

/** Checks the design and derives its trees in the worker, unless that is done or under way for this text. */
export async function study(source: string): Promise<JobOutcome<Study> | undefined> {
  const { asked, answer } = job.useStore.getState();
  if (asked?.question === source) return job.ending();
  const earlier = answer?.question === source ? answer.outcome : undefined;
  if (!asked && earlier?.status === 'done') return earlier;
  if (earlier && earlier.status !== 'done') job.clear();
  return job.start(source, { keep: true });
}

export function setDesignSource(source: string): void {
  edit(
    'Edit the design',
    (model) => ({ ...model, design: { source, derived: model.design?.derived ?? [] } }),
    'design',
  );
}

function refuse(text: string): void {
  notify('warning', text, { label: 'Show the design', run: () => showMode('design') });
}

function applyStudy(source: string, { findings, outcomes }: Study, analyses: readonly string[]): void {
  const wanted = outcomes.filter(({ analysis }) => analyses.includes(analysis));
  const failure = wanted.find((outcome) => 'error' in outcome)?.error;
  if (failure) return refuse(`Nothing was derived: ${placed(failure.message, failure.at)}`);
  const missing = analyses.filter((name) => !wanted.some(({ analysis }) => analysis === name));
  if (missing.length > 0)
    refuse(`The design no longer has ${spellList(missing, 3)}. Delete its tree, or put the analysis back.`);
  else if (wanted.length === 0) refuse('The design has no analysis to derive.');
  const trees = wanted.filter((outcome) => 'events' in outcome);
  if (trees.length === 0 || !edit('Derive tree', (model) => withDerivedTrees(model, source, trees, findings)))
    return;
  revealEvent(currentModel().design!.derived.find(({ analysis }) => analysis === trees[0]!.analysis)!.goal);
  const warnings = trees.reduce((sum, tree) => sum + tree.findings.length, findings.length);
  const done = `Derived ${spellList(
    trees.map(({ analysis }) => analysis),
    3,
  )}, proved equal to the design.`;
  if (warnings > 0) refuse(`${done} The design has ${counted(warnings, 'warning')}.`);
  else notify('success', done);
}

/** Derives trees as one undo step: that of the chosen analysis, of all, or of those that the model has. */
export async function deriveTrees(which: 'chosen' | 'all' | 'existing'): Promise<void> {
  const { model, origin } = useDocument.getState();
  if (!model.design || useDesign.getState().deriving) return;
  const { source, derived } = model.design;
  useDesign.setState({ deriving: true });
  const outcome = await study(source);
  if (useDocument.getState().origin !== origin) return;
  useDesign.setState({ deriving: false });
  if (currentModel().design?.source !== source)
    return refuse('Nothing was derived, as the design changed meanwhile.');
  if (!outcome || outcome.status === 'cancelled') return;
  if (outcome.status !== 'done') return refuse(`Nothing was derived: ${whyNot(outcome)}`);
  const all = outcome.value.outcomes.map(({ analysis }) => analysis);
  const chosen = all.filter((name) => name === useDesign.getState().analysis);
  const names = {
    all,
    existing: derived.map(({ analysis }) => analysis),
    chosen: chosen.length > 0 ? chosen : all.slice(0, 1),
  };
  applyStudy(source, outcome.value, names[which]);
}
