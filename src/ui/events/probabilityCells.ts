import { squash } from '../../formats/table/columns';
import { InputError } from '../../model/errors';
import { EVENT_MODELS, formatProbability, probabilityAt, probabilityDefect } from '../../model/probability';
import type { Probability } from '../../model/types';
import { PARAMETERS, type ParameterColumn } from './columns';

export type EventModel = Probability['model'];

type Key = ParameterColumn | 'value';

/** What some cells of one row say. A key that is absent has no cell, and null is an empty cell. */
export type ProbabilityCells = { model?: EventModel | null } & Partial<Record<Key, number | null>>;

const MODELS = Object.keys(EVENT_MODELS) as EventModel[];

/** A spreadsheet gives a worked-out probability back with as few digits as it shows. */
const ROUNDING = 0.01;

/** No parameter is ever made up, so a model that lacks one is refused with this. */
export class NeedsParameters extends InputError {
  constructor(
    readonly model: EventModel,
    title: string,
  ) {
    super(`The model “${EVENT_MODELS[model].title}” needs a value for “${title}”.`);
  }
}

export function modelNamed(text: string): EventModel {
  const found = MODELS.find((model) =>
    [model, EVENT_MODELS[model].title].some((word) => squash(word) === squash(text)),
  );
  if (found) return found;
  throw new InputError(
    `“${text}” is not a model. Use ${MODELS.map((model) => EVENT_MODELS[model].title).join(', ')}.`,
  );
}

export function keysOf(model: EventModel): Key[] {
  const keys = EVENT_MODELS[model].parameters.map(({ key }) => key as Key);
  return model === 'fixed' ? keys : [...keys, 'time'];
}

function build(model: EventModel, values: ProbabilityCells): Probability {
  const missing = EVENT_MODELS[model].parameters.find(({ key }) => typeof values[key as Key] !== 'number');
  if (missing) throw new NeedsParameters(model, missing.title);
  const fields = keysOf(model).flatMap((key) =>
    typeof values[key] === 'number' ? [[key, values[key]]] : [],
  );
  const probability = { model, ...Object.fromEntries(fields) } as Probability;
  const defect = probabilityDefect(probability);
  if (defect) throw new InputError(`${defect}.`);
  return probability;
}

/** The model that a row's changed cells call for, if any. */
function modelFor(
  old: Probability | undefined,
  cells: ProbabilityCells,
  changed: readonly ParameterColumn[],
): EventModel | undefined {
  const stated = cells.model === old?.model ? undefined : cells.model;
  const takesAll = (model: EventModel): boolean => changed.every((key) => keysOf(model).includes(key));
  const model =
    stated ?? (changed.length > 0 ? [old?.model ?? 'fixed', ...MODELS].find(takesAll) : undefined);
  if (changed.length > 0 && !(model && takesAll(model)))
    throw new InputError(
      model
        ? `The model “${EVENT_MODELS[model].title}” does not take these parameters.`
        : 'No one model takes all of these parameters.',
    );
  if (model) return model;
  const restatesModel =
    (cells.model && cells.model !== 'fixed') || PARAMETERS.some((key) => typeof cells[key] === 'number');
  if (restatesModel) return old?.model;
  if (typeof cells.value === 'number') return 'fixed';
  if (!old || cells.value === null || cells.model === null) return undefined;
  return EVENT_MODELS[old.model].parameters.every(({ key }) => cells[key as Key] === null)
    ? undefined
    : old.model;
}

/** An event's probability once these cells are written over its row. Undefined is unknown. */
export function probabilityAfter(
  old: Probability | undefined,
  cells: ProbabilityCells,
  missionTime: number,
): Probability | undefined {
  const before: ProbabilityCells = old ?? {};
  const shown = old && probabilityAt(old, missionTime);
  const changed = PARAMETERS.filter((key) => typeof cells[key] === 'number' && cells[key] !== before[key]);
  if (old && cells.value === shown && Object.keys(cells).length === 1) return old;
  const model = modelFor(old, cells, changed);
  const next = model && build(model, { ...before, ...cells });
  if (!next || next.model === 'fixed' || typeof cells.value !== 'number') return next;
  // Beside a model, a probability is either what the row showed before, or what the model works out to.
  const { value } = cells;
  const worked = probabilityAt(next, missionTime);
  if ([shown, worked].some((it) => it !== undefined && Math.abs(value - it) <= ROUNDING * it)) return next;
  throw new InputError(
    `The probability is ${value}, but its model gives ${formatProbability(worked)}. Leave one of them empty.`,
  );
}
