/** Upright, in millimetres. */
export const PAPERS = {
  a4: { title: 'A4', width: 210, height: 297 },
  a3: { title: 'A3', width: 297, height: 420 },
  letter: { title: 'Letter', width: 215.9, height: 279.4 },
} as const;

export type Paper = keyof typeof PAPERS;

export const PAPER_NAMES = Object.keys(PAPERS) as Paper[];

/** As in `tree-03.svg` for the third of twelve sheets of `tree.svg`, so that the names sort in order. */
export function sheetFileName(file: string, number: number, count: number): string {
  const digits = String(number).padStart(Math.max(2, String(count).length), '0');
  return count === 1 ? file : file.replace(/(\.svg)?$/i, (ending) => `-${digits}${ending}`);
}
