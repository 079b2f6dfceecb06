// How an event that differs between two revisions is marked: by a word and a second outline, so without colour too.
import type { Colour } from './colours';
import { BOX_WIDTH } from './geometry';
import { roundedRectangle, type Mark } from './marks';
import { tabMarks } from './tabs';

export const CHANGE_LOOKS = {
  added: { word: 'Added', meaning: 'Only in the new tree', colour: 'accent' },
  removed: { word: 'Removed', meaning: 'Only in the original', colour: 'conflict' },
  changed: { word: 'Changed', meaning: 'Its logic or its numbers differ', colour: 'warning' },
  renamed: { word: 'Renamed', meaning: 'The same event under another name', colour: 'line' },
  reworded: { word: 'Reworded', meaning: 'Only its wording differs', colour: 'line' },
  below: { word: 'Changes below', meaning: 'Something differs among the inputs not shown', colour: 'line' },
} as const satisfies Record<string, { word: string; meaning: string; colour: Colour }>;

export type ChangeLook = keyof typeof CHANGE_LOOKS;

export interface ChangeMark {
  readonly look: ChangeLook;
  readonly chosen?: boolean;
}

const GAP = 3;

/** For a box with the middle of its top edge at the origin. */
export function changeMarks({ look, chosen }: ChangeMark, boxHeight: number): Mark[] {
  const { word, colour } = CHANGE_LOOKS[look];
  const left = -BOX_WIDTH / 2 - GAP;
  const outline: Mark = {
    d: roundedRectangle(left, -GAP, BOX_WIDTH + 2 * GAP, boxHeight + 2 * GAP, 4),
    stroke: colour,
    width: chosen ? 5 : 1.8,
    dashed: look === 'removed' && !chosen,
  };
  return [...(look === 'below' ? [] : [outline]), ...tabMarks(word, colour, left - 1, -1)];
}
