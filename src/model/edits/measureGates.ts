// How a measure is tied to the tree.
import { parentsOf } from '../graph';
import { measuresOf } from '../measures/ranking';
import { eventNamed } from '../model';
import type { Model } from '../types';
import { gateNamed } from './basics';
import { withCausesGate } from './causes';
import { measureIn, wrapperOf } from './conflictSides';
import { changeMeasure } from './measures';

/** A hazard needs both its cause and the measure's failure, so the other input of an AND gate is likely the call. */
export function likelyCalls(model: Model, failure: string): string[] {
  const others = parentsOf(model, failure)
    .map((parent) => gateNamed(model, parent))
    .filter(({ type }) => type === 'and' || type === 'inhibit')
    .flatMap(({ inputs }) => inputs.filter((input) => input !== failure));
  return [...new Set(others)];
}

/** Fills in the label and the call too, where they are missing and the tree leaves no doubt. */
export function setFailure(model: Model, name: string, fails: string): Model {
  const { label, when } = measuresOf(model).get(name) ?? {};
  const calls = likelyCalls(model, fails);
  const event = eventNamed(model, fails);
  return changeMeasure(model, name, {
    fails,
    label: label ?? measureIn(event.label || event.name),
    when: when ?? (calls.length === 1 ? calls[0] : undefined),
  });
}

/** Only an OR gate can take being overruled as one more input. It stands for the failure at every use. */
export function wrapFailure(model: Model, name: string): Model {
  const fails = measuresOf(model).get(name)?.fails;
  if (fails === undefined) return model;
  const existing = wrapperOf(model, fails);
  return existing === undefined
    ? withCausesGate(model, fails)[0]
    : changeMeasure(model, name, { fails: existing });
}
