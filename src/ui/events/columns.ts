import { typeOf } from '../../model/edits/events';
import { parentsOf } from '../../model/graph';
import { memoize } from '../../model/memo';
import { isFault, isLatent } from '../../model/model';
import { EVENT_MODELS, formatExactly, probabilityAt } from '../../model/probability';
import type { Model, Probability, TreeEvent } from '../../model/types';
import { TYPE_TITLES } from '../../model/words';

/** The parameters of the event models, but for a fixed probability's `value`. */
export const PARAMETERS = [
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
] as const;

export type ParameterColumn = (typeof PARAMETERS)[number];

export type Column =
  | 'name'
  | 'label'
  | 'type'
  | 'k'
  | 'value'
  | 'model'
  | ParameterColumn
  | 'uses'
  | 'note'
  | 'source'
  | 'latent';

/** The table reader knows these headers, so a copied table can be pasted back. */
export const TITLES: Record<Column, string> = {
  name: 'Name',
  label: 'Label',
  type: 'Type',
  k: 'k',
  value: 'Probability',
  model: 'Model',
  rate: 'Rate (1/h)',
  onDemand: 'On demand',
  repairRate: 'Repair rate (1/h)',
  scale: 'Scale (h)',
  shape: 'Shape',
  shift: 'Shift (h)',
  interval: 'Test interval (h)',
  firstTest: 'First test (h)',
  testRate: 'Rate during test (1/h)',
  testFailure: 'Failure by test',
  testDuration: 'Test duration (h)',
  availableInTest: 'Available in test',
  detection: 'Detection by test',
  restartFailure: 'Failure on restart',
  time: 'Time (h)',
  uses: 'Used in',
  note: 'Note',
  source: 'Source of data',
  latent: 'Latent',
};

/** What the cells of a column offer. A dependent event is made by tagging, so it is not among them. */
export const CHOICES: Partial<Record<Column, readonly string[]>> = {
  type: Object.values(TYPE_TITLES).filter((title) => title !== TYPE_TITLES.dependent),
  model: Object.values(EVENT_MODELS).map(({ title }) => title),
  latent: ['Yes', 'No'],
};

export function isNumeric(column: Column): boolean {
  return column === 'k' || column === 'value' || PARAMETERS.some((key) => key === column);
}

export function probabilityOf(event: TreeEvent): Probability | undefined {
  return isFault(event) ? event.probability : undefined;
}

/** Whether the event's probability is worked out from a model's parameters. */
export function isDerived(event: TreeEvent): boolean {
  return (probabilityOf(event)?.model ?? 'fixed') !== 'fixed';
}

/** A rarer parameter has a column only while some event uses it. */
export const columnsOf = memoize(({ events }: Model): readonly Column[] => {
  const used = new Set(['rate']);
  for (const event of events.values())
    if (isDerived(event)) for (const key in probabilityOf(event)) used.add(key);
  return [
    'name',
    'label',
    'type',
    'k',
    'value',
    'model',
    ...PARAMETERS.filter((key) => used.has(key)),
    'uses',
    'note',
    'source',
    'latent',
  ];
});

/** An empty cell is the empty text. */
export function cellValue(model: Model, event: TreeEvent, column: Column): string | number {
  const probability = probabilityOf(event);
  switch (column) {
    case 'name':
    case 'label':
    case 'note':
    case 'source':
      return event[column] ?? '';
    case 'type':
      return TYPE_TITLES[typeOf(event)];
    case 'k':
      return (event.kind === 'gate' && event.k) || '';
    case 'latent':
      return isLatent(event) ? 'Yes' : '';
    case 'uses':
      return parentsOf(model, event.name).join('; ');
    case 'value':
      if (event.kind === 'house') return String(event.state);
      return probability ? probabilityAt(probability, model.missionTime) : '';
    case 'model':
      return probability ? EVENT_MODELS[probability.model].title : '';
    default:
      return (probability as Partial<Record<ParameterColumn, number>> | undefined)?.[column] ?? '';
  }
}

/** A cell as it is edited, with every digit. */
export function cellText(model: Model, event: TreeEvent, column: Column): string {
  const value = cellValue(model, event, column);
  return typeof value === 'number' ? formatExactly(value) : String(value);
}
