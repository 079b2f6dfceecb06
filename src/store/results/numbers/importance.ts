// The probability and importance of the analysed gate, and their heat on the diagram.
import { heatOf } from '../../../analysis/numbers/heat';
import { NEGATIVE_MEANING } from '../../../analysis/numbers/negative';
import type { Quantities } from '../../../analysis/numbers/types';
import { measureTitle } from '../../../analysis/numbers/wording';
import { quantifyGoal } from '../../../api/numbers/quantifyGoal';
import { captionOf } from '../../../model/model';
import { currentModel, useDocument } from '../../document';
import { setOverlay, useView } from '../../view';
import { createAnalysis, queues } from './analysis';
import { useNumbersSettings } from './settings';

export const importance = createAnalysis<Quantities>({
  analyse: (subject, watcher) => quantifyGoal(queues, { subject, curve: true }, watcher),
  answers: ({ probability }) => probability !== undefined,
  settings: ['megabytes'],
});

function showHeat(): void {
  const { query, result, stale } = importance.useStore.getState();
  const { heat, measure } = useNumbersSettings.getState();
  if (heat && query && !stale && result?.importance.length) {
    const title = `${measureTitle(measure)} for "${captionOf(currentModel(), query.top)}"`;
    const values = heatOf(query.model, result, measure);
    const note = [...values.values()].some(({ remark }) => remark) ? NEGATIVE_MEANING : undefined;
    setOverlay({ heat: { measure: title, values, note } });
  } else if (useView.getState().overlay.heat) setOverlay({ heat: undefined });
}

importance.useStore.subscribe((now, before) => {
  if (now.result?.importance !== before.result?.importance || now.stale !== before.stale) showHeat();
});

useNumbersSettings.subscribe((now, before) => {
  if (now.heat !== before.heat || now.measure !== before.measure) showHeat();
});

// The heat's title goes into exports, and a new label leaves the result as it is.
useDocument.subscribe(({ model }, before) => {
  const top = importance.useStore.getState().query?.top;
  const shown = top !== undefined && useView.getState().overlay.heat;
  if (shown && captionOf(model, top) !== captionOf(before.model, top)) showHeat();
});
