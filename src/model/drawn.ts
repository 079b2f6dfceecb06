// The model as it is drawn: its own events, and under a measure's failure the measure's being overruled.
import { interruptionBy, interruptionOf, type Interruption } from './chain';
import type { Highlight } from './highlight';
import { overrulingsOf, rivalsIn, type FinishedMeasure, type Overruling } from './measures/overrulings';
import { memoize } from './memo';
import { caption, captionOf, eventNamed, inputsOf } from './model';
import type { Measure, Model, TreeEvent } from './types';

export function isDrawn(model: Model, name: string): boolean {
  return model.events.has(name) || overrulingsOf(model).has(name);
}

export function drawnEvent(model: Model, name: string): TreeEvent {
  return overrulingsOf(model).get(name)?.event ?? eventNamed(model, name);
}

export function drawnCaption(model: Model, name: string): string {
  const overruling = overrulingsOf(model).get(name);
  return overruling ? caption(overruling.event) : captionOf(model, name);
}

const inputsOfFailures = memoize((model: Model) => {
  const inputs = new Map<string, string[]>();
  for (const [name, { measure }] of overrulingsOf(model)) {
    const { fails } = measure;
    inputs.set(fails, [...(inputs.get(fails) ?? inputsOf(model.events.get(fails))), name]);
  }
  return inputs;
});

/** Overrulings come last, so each of the gate's own inputs keeps its index. */
export function drawnInputs(model: Model, name: string): readonly string[] {
  return inputsOfFailures(model).get(name) ?? inputsOf(model.events.get(name));
}

/** The measures that can have a part in an overruling. */
export const rivalsOf = memoize(({ measure, conflicts }: Overruling): readonly FinishedMeasure[] => [
  ...new Set(conflicts.flatMap((conflict) => rivalsIn(conflict, measure))),
]);

/** The number on a measure's badges, from 1. */
export function measureNumber({ measures = [] }: Model, { name }: Measure): number {
  return measures.findIndex((measure) => measure.name === name) + 1;
}

/** What a lit dependent event or overruling rests on. */
export function interruptionOn(model: Model, highlight: Highlight, name: string): Interruption | undefined {
  if (!overrulingsOf(model).has(name)) return interruptionOf(model, name, (it) => highlight.lit.has(it));
  const overruled = highlight.overruled?.find(({ event }) => event === name);
  return overruled && interruptionBy(overruled);
}
