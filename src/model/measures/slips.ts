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

/** As in `flow = 1-3`, which says that the flow is -2. */
function dashedRange(source: string): string | undefined {
  const [text, low, high] = /=\s*([\d.]+)-([\d.]+)/.exec(source) ?? [];
  return text && Number(low) < Number(high)
    ? `${low}-${high} is a subtraction. For a range, write "in ${low}..${high}".`
    : undefined;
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
    const slip = dashedRange(source);
    if (slip) yield { message: `In law ${law + 1}, ${slip}`, events: [], place: { law } };
  }
  for (const measure of model.measures ?? []) {
    const slip = dashedRange(measure.demands);
    const place = { measure: measure.name, field: 'demands' } as const;
    if (slip)
      yield { message: `In the demand of ${quotedMeasure(model, measure)}, ${slip}`, events: [], place };
  }
}
