/** What both A4 and Letter leave inside the margins of `styles.ts`, less room for a caption, in points. */
export const FIGURE_ROOM = { width: 504, height: 600 } as const;

/** The same width in CSS pixels. */
export const TEXT_WIDTH = (FIGURE_ROOM.width * 4) / 3;

/** A whole page, for a sheet of the tree. */
export const SHEET_ROOM = { width: 514, height: 688 } as const;
