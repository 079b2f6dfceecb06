import { caveatsOf } from '../model/caveats';
import { InputError } from '../model/errors';
import {
  fieldTitle,
  visitFields,
  type Field,
  type FieldId,
  type FieldKey,
  type RecordName,
} from '../model/fields';
import { dependentsOf } from '../model/graph';
import { isLatent } from '../model/model';
import { problemsOf } from '../model/problems';
import type { Model, Named } from '../model/types';
import { counted, spellList } from '../model/words';
import { caution, dataCaution, listNames, remark } from './notices';
import type { Notice } from './types';

/** Refuses to write `names`, which are `what` a format cannot hold, since results would change without them. */
export function refuseAny(format: string, what: string, names: Iterable<string>, instead: string): void {
  const all = [...names];
  if (all.length === 0) return;
  throw new InputError(
    `${format} cannot hold ${what}, and leaving them out would change the results: ${listNames(all)}. Use ${instead} instead.`,
  );
}

/** For a format that has no place for measures, controls or laws. */
export function refuseMeasures({ measures = [], controls = [], laws = [] }: Model, format: string): void {
  const instead = '.xml or .faultline';
  const names = (items: readonly Named[]): string[] => items.map(({ name }) => name);
  refuseAny(format, 'safety measures and their demands', names(measures), instead);
  const lost = [
    ...(controls.length > 0 ? [`the controls ${listNames(names(controls))}`] : []),
    ...(laws.length > 0 ? [`the laws ${listNames(laws)}`] : []),
  ];
  if (lost.length > 0)
    throw new InputError(`${format} cannot hold ${lost.join(', or ')}. Use ${instead} instead.`);
}

/** For a format that has no place for the latent tag. */
export function refuseLatent(model: Model, format: string): void {
  const latent = [...model.events.values()].filter(isLatent).map(({ name }) => name);
  refuseAny(format, 'the tags of latent faults', latent, '.xml, .csv, .xlsx or .faultline');
}

/** Only the tree counts. A format that holds measures holds them as text, finished or not. */
export function refuseUnfinished(model: Model, format: string): void {
  const { controls, laws, measures, ...tree } = model;
  const problem = problemsOf((controls ?? laws ?? measures) ? tree : model).find(
    ({ severity }) => severity === 'error',
  );
  if (problem) throw new InputError(`${format} cannot hold an unfinished model. ${problem.message}`);
}

/**
 * The fields that a writer keeps, or else refuses or tells of in its own words. Every other field is taken to be
 * left out, so these lists are written out, and never made from the table of fields.
 */
export type Carried = { readonly [R in RecordName]?: readonly FieldKey<R>[] };

const EVENT = ['name', 'kind', 'label', 'note'] as const;

/** What the writers of other tools' formats all carry. */
export const TREE = {
  gate: [...EVENT, 'type', 'k', 'inputs', 'goal'],
  fault: [...EVENT, 'probability', 'latent'],
  house: [...EVENT, 'state'],
  dependent: [...EVENT, 'dependency', 'covered'],
  probability: [
    'model',
    'value',
    'rate',
    'onDemand',
    'repairRate',
    'scale',
    'shape',
    'shift',
    'interval',
    'firstTest',
    'testRate',
    'testFailure',
    'testDuration',
    'availableInTest',
    'detection',
    'restartFailure',
    'time',
  ],
} as const satisfies Carried;

/** The same, for a writer that also keeps the source of each event's data. */
export const SOURCED_TREE = {
  ...TREE,
  gate: [...TREE.gate, 'source'],
  fault: [...TREE.fault, 'source'],
  house: [...TREE.house, 'source'],
  dependent: [...TREE.dependent, 'source'],
} as const satisfies Carried;

const OWNERS: { readonly [R in RecordName]?: string } = {
  model: '',
  gate: ' of gates',
  fault: ' of basic and undeveloped events',
  house: ' of house events',
  dependent: ' of dependent events',
  dependency: ' of dependencies',
  commonCause: ' of common cause groups',
  probability: ' of event models',
};

/** Where a field's own name reads badly. They are told in this order, after the others. */
function phrasesFor({ reviews, answers = [] }: Model): [string, ...FieldId[]][] {
  return [
    ['the revision history', 'model.history'],
    ['the sign-offs', 'model.signOffs'],
    [
      'the sources of data',
      'gate.source',
      'fault.source',
      'house.source',
      'dependent.source',
      'commonCause.source',
    ],
    ['the labels and notes of dependencies', 'dependency.label', 'dependency.note'],
    [`${counted(reviews.length, 'review')} of violations`, 'model.reviews'],
    [`${counted(answers.length, 'answer')} to doubts`, 'model.answers'],
    ['the names of trees', 'model.trees'],
    ['the design', 'model.design'],
    ['the state machine', 'model.behaviour'],
    ['the pairs saved for comparisons', 'model.pairings'],
    [
      'the positions of loose events',
      'gate.position',
      'fault.position',
      'house.position',
      'dependent.position',
    ],
  ];
}

/** As in "the title and 2 reviews of violations". */
export function fieldsText(model: Model, fields: readonly Field[]): string {
  const phrases = phrasesFor(model);
  const plain = fields.filter(({ id }) => !phrases.some((phrase) => phrase.includes(id)));
  return spellList([
    ...plain.map((field) => `the ${fieldTitle(field)}${OWNERS[field.record] ?? ` of each ${field.record}`}`),
    ...phrases.filter((phrase) => fields.some(({ id }) => phrase.includes(id))).map(([text]) => text),
  ]);
}

function fieldsLeftOut(model: Model, carried: Carried): Field[] {
  const lost = new Set<Field>();
  visitFields(model, (field) => {
    const isCarried = carried[field.record]?.some((key) => key === field.key) ?? false;
    if (!isCarried) lost.add(field);
    return isCarried;
  });
  return [...lost];
}

/** Notices of what the model holds and a format does not carry. Refuses if any of that is logic. */
export function omissions(model: Model, format: string, carried: Carried): Notice[] {
  const idle = [...model.dependencies.keys()].filter((name) => dependentsOf(model, name).length === 0);
  const dependencies = new Map(model.dependencies);
  for (const name of idle) dependencies.delete(name);
  // Idle dependencies and warnings have notices of their own, below.
  const lost = fieldsLeftOut({ ...model, dependencies, importWarnings: [], dataWarnings: [] }, carried);
  const [logic, numbers, text] = (['logic', 'numbers', 'text'] as const).map((fieldClass) =>
    fieldsText(
      model,
      lost.filter((field) => field.class === fieldClass),
    ),
  );
  if (logic)
    throw new InputError(
      `${format} files cannot hold ${logic}, which could change the results. Use .faultline instead.`,
    );
  const notices: Notice[] = [];
  if (numbers)
    notices.push(dataCaution(`Left out, though the probabilities could differ for it: ${numbers}.`));
  if (text) notices.push(remark(`Left out, with no effect on the results: ${text}.`));
  for (const caveat of caveatsOf(model))
    notices.push(caution(`The exported file does not keep this warning. ${caveat}`));
  if (idle.length > 0)
    notices.push(
      caution(
        `Dependencies with no dependent event were left out, so their independent events may become goals: ${listNames(idle)}.`,
      ),
    );
  return notices;
}
