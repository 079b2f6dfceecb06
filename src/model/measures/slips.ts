// What can be read, and may not be what was meant. Each is a warning.
import type { Measure, Model } from '../types';
import type { MeasureProblem } from './problems';
import { quotedMeasure } from './words';

/** Measures on two controls that are really one would seem never to conflict. */
function* twinControls({ controls = [] }: Model): Generator<MeasureProblem> {
  const first = new Map<string, string>();
  for (const { name, label } of controls) {
    const texts = [name, label ?? '']
      .map((text) => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, ''))
      .filter(Boolean);
    const twin = texts.map((text) => first.get(text)).find(Boolean);
    for (const text of texts) first.set(text, name);
    const message = `The controls "${twin}" and "${name}" read alike. If they are one, their measures' conflicts are missed.`;
    if (twin) yield { message, events: [], place: { control: name } };
  }
}

const DASHED_RANGE =
  /(?:(?<![<>!=])==?|\b(?:is|in|between)\b) ?(\d+(?:[.,]\d+)?) ?[-–] ?(\d+(?:[.,]\d+)?)(?![\d.,]| ?[-+*/])/i;

/** People write a range with a dash, but `flow = 1-3` says that the flow is -2. */
export function dashedRange(
  source: string,
): { from: number; to: number; low: string; high: string } | undefined {
  const found = DASHED_RANGE.exec(source.replace(/--\s.*/g, (comment) => ' '.repeat(comment.length)));
  const [typed = '', low = '', high = ''] = found ?? [];
  if (!found || Number(low.replace(',', '.')) >= Number(high.replace(',', '.'))) return undefined;
  return { from: found.index, to: found.index + typed.length, low, high };
}

function dashText(source: string): string | undefined {
  const it = dashedRange(source);
  return it && `${it.low}-${it.high} is a subtraction. For a range, write "in ${it.low}..${it.high}".`;
}

/** It is allowed, but a conflict between the two has no state, and "Inconsistent" alone does not lead here. */
function* sharedFailures(model: Model): Generator<MeasureProblem> {
  const owners = new Map<string, Measure>();
  for (const measure of model.measures ?? []) {
    if (measure.fails === undefined) continue;
    const first = owners.get(measure.fails);
    if (!first) owners.set(measure.fails, measure);
    else {
      const message = `${quotedMeasure(model, first)} has the same failure as ${quotedMeasure(model, measure)}, so both fail when either is overruled. If they conflict, give each a gate of its own.`;
      yield { message, events: [], place: { measure: measure.name } };
    }
  }
}

export function* measureSlips(model: Model): Generator<MeasureProblem> {
  yield* twinControls(model);
  yield* sharedFailures(model);
  for (const [law, source] of (model.laws ?? []).entries()) {
    const slip = dashText(source);
    if (slip) yield { message: `In law ${law + 1}, ${slip}`, events: [], place: { law } };
  }
  for (const measure of model.measures ?? []) {
    const slip = dashText(measure.demands);
    const place = { measure: measure.name, field: 'demands' } as const;
    if (slip)
      yield { message: `In the demand of ${quotedMeasure(model, measure)}, ${slip}`, events: [], place };
  }
}
