import type { Bytes, WrittenFile } from '../../formats/types';
import { writeWorkbookOf } from '../../formats/workbook/write';
import type { Evidence } from '../evidence';
import { controlSheets } from './control';
import { doubtsSheet } from './doubts';
import { eventsPart } from './events';
import { latentSheets } from './latent';
import { measuresSheets } from './measures';
import { cutSetsSheet, importanceSheet } from './numbers';
import { problemsSheets } from './problems';
import { summarySheet } from './summary';
import { violationsSheet } from './violations';

export function writeResults(evidence: Evidence): Promise<WrittenFile<Bytes>> {
  const { doubts, complete } = evidence.doubts;
  const events = eventsPart(evidence.model);
  const sheets = [
    summarySheet(evidence, events.about),
    ...(doubts.length > 0 || !complete ? [doubtsSheet(evidence)] : []),
    ...problemsSheets(evidence.model),
    violationsSheet(evidence),
    ...latentSheets(evidence),
    ...measuresSheets(evidence.model),
    cutSetsSheet(evidence),
    importanceSheet(evidence),
    ...controlSheets(evidence.model),
    events.sheet,
  ];
  return writeWorkbookOf(sheets, events.notices);
}
