// What the user has asked of the Cut sets and Importance panels. None of it is saved with the model.
import { create } from 'zustand';
import type { CutSetSort, Truncation } from '../../../analysis/bdd/types';
import type { Measure } from '../../../analysis/numbers/wording';
import { goalsOf } from '../../../model/graph';
import type { Model } from '../../../model/types';
import { onOpen } from '../../document';

export interface NumbersSettings {
  /** The gate that was chosen. See `analysedGate`. */
  readonly gate: string | undefined;
  readonly megabytes: number;
  readonly truncation: Truncation;
  readonly sort: CutSetSort;
  readonly containing: string | undefined;
  /** For the importance chart and the heat overlay. */
  readonly measure: Measure;
  readonly heat: boolean;
  readonly gateProbabilities: boolean;
}

const OF_ONE_MODEL = { gate: undefined, truncation: {}, containing: undefined, heat: false };

export const useNumbersSettings = create<NumbersSettings>(() => ({
  ...OF_ONE_MODEL,
  megabytes: 1024,
  sort: 'order',
  measure: 'fussellVesely',
  gateProbabilities: true,
}));

/** The chosen gate while there is such a gate, and otherwise the first goal. */
export function analysedGate(model: Model, gate: string | undefined): string | undefined {
  return gate !== undefined && model.events.get(gate)?.kind === 'gate' ? gate : goalsOf(model)[0];
}

export function chooseGate(gate: string): void {
  useNumbersSettings.setState({ gate, containing: undefined });
}

/** Milliseconds without an edit before numbers follow it. Copying a large model to a worker takes the page some time. */
export function pauseFor(model: Model): number {
  return Math.min(3000, 350 + model.events.size / 5);
}

onOpen(() => useNumbersSettings.setState(OF_ONE_MODEL));
