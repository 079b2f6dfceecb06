// What the user has asked of the Cut sets and Importance panels. None of it is saved with the model.
import { create } from 'zustand';
import type { CutSetSort, Truncation } from '../../../analysis/bdd/types';
import type { Measure } from '../../../analysis/numbers/wording';
import type { Model } from '../../../model/types';
import { onOpen } from '../../document';
import { onGoalChange } from '../../goal';

export interface NumbersSettings {
  readonly megabytes: number;
  readonly truncation: Truncation;
  readonly sort: CutSetSort;
  readonly containing: string | undefined;
  /** For the importance chart and the heat overlay. */
  readonly measure: Measure;
  readonly heat: boolean;
  readonly gateProbabilities: boolean;
}

const OF_ONE_MODEL = { truncation: {}, containing: undefined, heat: false };

export const useNumbersSettings = create<NumbersSettings>(() => ({
  ...OF_ONE_MODEL,
  megabytes: 1024,
  sort: 'order',
  measure: 'fussellVesely',
  gateProbabilities: true,
}));

/** Milliseconds without an edit before numbers follow it. Copying a large model to a worker takes the page some time. */
export function pauseFor(model: Model): number {
  return Math.min(3000, 350 + model.events.size / 5);
}

onGoalChange(() => useNumbersSettings.setState({ containing: undefined }));
onOpen(() => useNumbersSettings.setState(OF_ONE_MODEL));
