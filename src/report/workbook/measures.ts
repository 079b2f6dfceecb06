import type { Sheet } from '../../formats/workbook/writeTypes';
import { conflictsOf } from '../../model/measures/found';
import { measureCaption } from '../../model/measures/overrulings';
import { gapsInConflicts, outcomeText } from '../../model/measures/standing';
import { formulaText } from '../../model/measures/words';
import type { Model } from '../../model/types';
import { CONFLICT_MEANING, eventText, noConflictText, outrankedText, valuesText } from '../measures';
import { resultSheet, sentences, warning } from './sheet';

function conflictsSheet(model: Model): Sheet {
  return resultSheet({
    name: 'Conflicts',
    lines: [
      ...gapsInConflicts(model).flatMap(warning),
      [sentences([CONFLICT_MEANING, noConflictText(model)])],
    ],
    header: ['Conflict', 'Measures', 'Called by', 'Demands', 'Laws', 'Who can be overruled'],
    rows: conflictsOf(model).map((conflict, at) => [
      at + 1,
      conflict.measures.map((it) => measureCaption(model, it)).join('\n'),
      conflict.measures.map(({ when }) => eventText(model, when)).join('\n'),
      conflict.measures.map(({ demands }) => formulaText(model, demands)).join('\n'),
      conflict.laws.map((law) => formulaText(model, law)).join('\n'),
      outcomeText(model, conflict),
    ]),
  });
}

/** None for a model without measures. */
export function measuresSheets(model: Model): Sheet[] {
  const { controls = [], laws = [], measures = [] } = model;
  if (measures.length === 0) return [];
  const parts = [
    resultSheet({
      name: 'Measures',
      header: ['Measure', 'Label', 'Called by', 'Its failure', 'Demands', 'Wins over', 'Note'],
      rows: measures.map((it) => [
        it.name,
        it.label ?? '',
        eventText(model, it.when),
        eventText(model, it.fails),
        it.demands,
        outrankedText(model, it),
        it.note ?? '',
      ]),
    }),
    resultSheet({
      name: 'Controls',
      header: ['Control', 'Label', 'Values', 'Unit', 'Note'],
      rows: controls.map((it) => [it.name, it.label ?? '', valuesText(it), it.unit ?? '', it.note ?? '']),
    }),
    resultSheet({ name: 'Laws', header: ['Law', 'Formula'], rows: laws.map((law, at) => [at + 1, law]) }),
  ];
  return [conflictsSheet(model), ...parts.filter(({ rows }) => rows.length > 0)];
}
