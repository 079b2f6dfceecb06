import type { Truncation } from '../analysis/bdd/types';

export interface ReportSettings {
  readonly truncation: Truncation;
  /** How many cut sets, and how many rows of importance, to list for each goal. */
  readonly listed: number;
}

export const DEFAULT_SETTINGS: ReportSettings = { truncation: {}, listed: 50 };

/** A sheet has more room than a page. It ranks every fault, however many cut sets it lists. */
export const WORKBOOK_SETTINGS: ReportSettings = { truncation: {}, listed: 1000 };

export const MOST_LISTED = 10_000;

/** The decision diagrams get this much work for each stage of each goal. Unlike time, it is the same on every machine. */
export const REPORT_STEPS = 2e8;

/** Of the conflicts of measures, which come smallest first. */
export const MOST_PICTURED = 20;
