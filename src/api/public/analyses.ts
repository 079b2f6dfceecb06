// Each analysis as a program calls it. It gives what the command of the same name prints with `--json`.
import { z } from 'zod';
import { withPriorities } from '../../analysis/measures/resolve/types';
import { InputError } from '../../model/errors';
import { asEdited } from '../../model/measures/found';
import type { Model } from '../../model/types';
import { analyseBehaviour, requestFrom, type DccaOptions } from '../behaviour/analyseBehaviour';
import { dccaResult, type DccaResult } from '../behaviour/result';
import { checkModel, type CheckOptions } from '../check/checkModel';
import { checkResult, type CheckResult } from '../check/result';
import { compareModels, type CompareOptions } from '../compare/compareModels';
import { compareResult, type CompareResult } from '../compare/result';
import { stageOf, type Context } from '../context';
import { deriveDesign, type DeriveOptions } from '../design/deriveDesign';
import { deriveResult, type DeriveResult } from '../design/result';
import { resolveIn, type ConflictsOptions } from '../measures/resolveModel';
import { conflictsResult, type ConflictsResult } from '../measures/result';
import { withConflicts } from '../measures/withConflicts';
import { cutSetsOfGoals, quantifyGoals, type CutSetsOptions, type QuantifyOptions } from '../numbers/goals';
import { cutSetsResult, quantifyResult, type CutSetsResult, type QuantifyResult } from '../numbers/result';
import { placeOf } from '../places';
import { checkedCopy, isModel } from './models';
import { contextFor, type RunOptions } from './options';

const text = z.string().describe('a string');
const wholeNumber = z.int().min(0).describe('a whole number from 0 up');
const memory = z.number().min(1).max(4096).describe('a number of megabytes from 1 to 4096');

function readyCopy(model: Model, context: Context): Promise<Model> {
  return withConflicts(checkedCopy(model), stageOf(context));
}

/** Proves that no single fault reaches a goal, or shows how one does. */
export async function check(model: Model, options: CheckOptions & RunOptions = {}): Promise<CheckResult> {
  const context = contextFor<CheckOptions>(options, {
    top: text,
    chains: z.int().min(1).describe('a whole number from 1 up'),
    latentSets: z.int().min(1).describe('a whole number from 1 up'),
  });
  const copy = await readyCopy(model, context);
  return checkResult(copy, await checkModel(copy, options, context));
}

/** Finds the conflicts of the measures, and the priorities that mend most. The result's `model` has them added. */
export async function conflicts(
  model: Model,
  options: ConflictsOptions & RunOptions = {},
): Promise<ConflictsResult & { readonly model: Model }> {
  const context = contextFor<ConflictsOptions>(options, {
    searchSeconds: z.number().positive().describe('a number of seconds above 0'),
  });
  const copy = await readyCopy(model, context);
  const resolved = await resolveIn(copy, options, context);
  return { ...conflictsResult(copy, resolved), model: withPriorities(asEdited(copy), resolved.resolution) };
}

/** Counts and lists the minimal cut sets. */
export async function cutSets(
  model: Model,
  options: CutSetsOptions & RunOptions = {},
): Promise<CutSetsResult> {
  const context = contextFor<CutSetsOptions>(options, {
    top: text,
    memory,
    engine: z.enum(['z3', 'bdd']).describe('"z3" or "bdd"'),
    maxOrder: wholeNumber,
    cutOff: z.number().min(0).max(1).describe('a probability from 0 to 1'),
    limit: wholeNumber,
    sort: z.enum(['order', 'probability']).describe('"order" or "probability"'),
  });
  return cutSetsResult(await cutSetsOfGoals(await readyCopy(model, context), options, context));
}

/** Finds the exact probability, and the importance of each fault. */
export async function quantify(
  model: Model,
  options: QuantifyOptions & RunOptions = {},
): Promise<QuantifyResult> {
  const context = contextFor<QuantifyOptions>(options, {
    top: text,
    memory,
    missionTime: z.number().min(0).describe('a number of hours from 0 up'),
  });
  const copy = await readyCopy(model, context);
  return quantifyResult(copy, await quantifyGoals(copy, options, context));
}

/** Lists the difference between two trees' minimal cut sets, with their probabilities, verdicts and changes. */
export async function compare(
  original: Model,
  revised: Model,
  options: CompareOptions & RunOptions = {},
): Promise<CompareResult> {
  const context = contextFor<CompareOptions>(options, {
    top: text,
    newTop: text,
    pairs: z
      .map(z.string(), z.string())
      .refine((pairs) => new Set(pairs.values()).size === pairs.size)
      .describe('a Map from names to names, with no name twice on either side'),
    limit: wholeNumber,
  });
  const { limit } = options;
  return compareResult(
    await compareModels(checkedCopy(original), checkedCopy(revised), options, context),
    limit,
  );
}

/** Derives fault trees from the model's design. The result's `model` holds them, and is null unless all were derived. */
export async function derive(
  model: Model,
  options: DeriveOptions & RunOptions = {},
): Promise<DeriveResult & { readonly model: Model | null }> {
  const context = contextFor<DeriveOptions>(options, { analysis: text, limit: wholeNumber });
  const copy = checkedCopy(model);
  const { file } = placeOf(copy);
  if (!copy.design) throw new InputError('This model has no design.', { file });
  const derivation = await deriveDesign({ source: copy.design.source, file }, options, context);
  return { ...deriveResult(derivation), model: derivation.addTo?.(copy) ?? null };
}

/** Finds every minimal critical set of faults in the model's state machine. */
export async function dcca(model: Model, options: DccaOptions & RunOptions = {}): Promise<DccaResult> {
  const context = contextFor<DccaOptions>(options, {
    hazard: text,
    faults: z.array(z.string()).describe('a list of strings'),
    tree: z.custom<Model>(isModel).describe('a model'),
    top: text,
    witnesses: z.boolean().describe('true or false'),
  });
  const tree = options.tree && checkedCopy(options.tree);
  return dccaResult(
    await analyseBehaviour(requestFrom(checkedCopy(model), options), { ...options, tree }, context),
  );
}
