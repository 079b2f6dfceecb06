import type { DerivedTree, Study } from '../../derive/design/derive';
import type { DesignFinding } from '../../derive/design/language/types';
import { withDerivedTrees } from '../../derive/design/merge';
import { spellFinding } from '../../derive/design/words';
import { InputError, placed } from '../../model/errors';
import type { Model } from '../../model/types';
import { counted } from '../../model/words';
import { lastStep, say, valueOf, type Context } from '../context';

export const DEFAULT_DERIVED_LISTED = 100_000;

export interface DeriveOptions {
  /** Derives only this analysis. */
  readonly analysis?: string | undefined;
  /** The most cut sets to list for each tree, 100,000 by default. */
  readonly limit?: number | undefined;
}

export interface CountedTree extends DerivedTree {
  readonly count: bigint;
  readonly cutSets: readonly (readonly string[])[];
}

export interface Derivation {
  readonly trees: readonly CountedTree[];
  readonly warnings: readonly string[];
  /** Every tree was derived and counted. */
  readonly complete: boolean;
  /** Puts the design and its trees in a model. Absent unless every tree was derived. */
  readonly addTo?: ((base: Model) => Model) | undefined;
}

interface Source {
  readonly source: string;
  readonly file: string | undefined;
}

/** What was found, also where time ran out. A mistake in the design is thrown. */
async function runStudy(
  { source, file }: Source,
  analysis: string | undefined,
  context: Context,
): Promise<Study & { finished: boolean }> {
  let partial: Study = { findings: [], outcomes: [] };
  const onUpdate = (update: Study): void => {
    partial = update;
    context.onProgress?.({ activity: `${counted(update.outcomes.length, 'tree')} derived` });
  };
  const { queues, signal } = context;
  const outcome = await queues.main.run('design', 'study', { source, analysis }, { signal, onUpdate });
  if (outcome.status === 'refused')
    throw new InputError(outcome.error.reason, { ...outcome.error.place, file });
  const whole = valueOf(outcome, context);
  if (whole?.outcomes.length === 0)
    throw new InputError(
      'The design has no analysis. Add one, as in: analysis name : Class.mode given expression;',
      { file },
    );
  const study = whole ?? partial;
  const failures = study.outcomes.filter((it) => 'error' in it);
  const mistake = failures.find(({ undecided }) => !undecided)?.error;
  if (mistake) throw new InputError(mistake.message, { ...mistake.at, file });
  for (const { error } of failures) say(context, 'unfinished', placed(error.message, { ...error.at, file }));
  return { ...study, finished: whole !== undefined && failures.length === 0 };
}

function withCutSets(trees: readonly DerivedTree[], limit: number, context: Context): Promise<CountedTree[]> {
  return lastStep(context, async (signal) => {
    const done: CountedTree[] = [];
    for (const tree of trees) {
      const outcome = await context.queues.main.run(
        'design',
        'cutSets',
        { events: tree.events, limit },
        { signal },
      );
      const sets = valueOf(outcome, context);
      if (!sets) break;
      done.push({ ...tree, ...sets });
    }
    return done;
  });
}

export async function deriveDesign(
  { source, file }: Source,
  { analysis, limit = DEFAULT_DERIVED_LISTED }: DeriveOptions,
  context: Context,
): Promise<Derivation> {
  const { outcomes, findings, finished } = await runStudy({ source, file }, analysis, context);
  const derived = outcomes.filter((it) => 'events' in it);
  const describe = (finding: DesignFinding): string => placed(spellFinding(finding), { ...finding.at, file });
  const warnings = [...findings, ...derived.flatMap((tree) => tree.findings)].map(describe);
  for (const warning of warnings) say(context, 'warning', warning);
  const trees = await withCutSets(derived, limit, context);
  const addTo = (base: Model): Model =>
    withDerivedTrees(
      { ...base, design: { source, derived: base.design?.derived ?? [] } },
      source,
      derived,
      findings,
    );
  return {
    trees,
    warnings,
    complete: finished && trees.length === derived.length,
    addTo: finished ? addTo : undefined,
  };
}
