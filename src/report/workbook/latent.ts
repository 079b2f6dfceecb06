import { eventLabel } from '../../analysis/check/wording';
import type { Sheet } from '../../formats/workbook/writeTypes';
import type { Evidence } from '../evidence';
import { hasLatentFaults, LATENT_MEANING, noneText, partialText, partnerLines, registerOf } from '../latent';
import { resultSheet, sentences, warning } from './sheet';

/** A cell must stay readable. The sheet of violations has every listed set. */
const MOST_PARTNERS = 20;

/** None for a model without latent faults. */
export function latentSheets(evidence: Evidence): Sheet[] {
  const { model } = evidence;
  if (!hasLatentFaults(model)) return [];
  const rows = registerOf(evidence).map((entry) => [
    entry.fault,
    eventLabel(model, entry.fault),
    entry.top,
    partnerLines(model, entry, MOST_PARTNERS).join('\n'),
    model.events.get(entry.fault)?.note ?? '',
  ]);
  return [
    resultSheet({
      name: 'Latent faults',
      lines: [
        ...warning(partialText(evidence)),
        [sentences([LATENT_MEANING, rows.length === 0 && noneText(evidence)])],
      ],
      header: ['Latent fault', 'Label', 'Goal', 'Reaches it together with', 'Note'],
      rows,
    }),
  ];
}
