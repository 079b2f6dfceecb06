import type { Notice } from '../../formats/types';
import { eventsSheet } from '../../formats/workbook/write';
import type { Cell, Sheet } from '../../formats/workbook/writeTypes';
import { leftOutOf } from '../../formats/write';
import { remark } from '../../formats/notices';
import { groupOf, ownProbability } from '../../model/commonCause';
import { InputError } from '../../model/errors';
import type { Model, TreeEvent } from '../../model/types';
import { typeText } from '../model';
import { resultSheet, SCIENTIFIC, sentences, warning } from './sheet';

export interface EventsPart {
  readonly sheet: Sheet;
  /** What the sheet is good for, in words for the summary. */
  readonly about: string;
  readonly notices: readonly Notice[];
}

function sourcesOf(model: Model, { name, source }: TreeEvent): string {
  const ofGroup = groupOf(model, name)?.source;
  return [source, ofGroup && `Of its group: ${ofGroup}`].filter(Boolean).join('\n');
}

/** It has no inputs, so that nobody can make a tree of it that lacks what a table cannot hold. */
function eventList(model: Model, reason: string): EventsPart {
  const about = `The sheet "Event list" is not the whole model, and this workbook cannot be opened as one. ${reason}`;
  const hasSources = [...model.events.values()].some((event) => sourcesOf(model, event));
  const rows = [...model.events.values()].map((event): Cell[] => [
    event.name,
    event.label ?? '',
    typeText(event),
    ownProbability(model, event) ?? '',
    groupOf(model, event.name)?.name ?? '',
    event.note ?? '',
    ...(hasSources ? [sourcesOf(model, event)] : []),
  ]);
  const sheet = resultSheet({
    name: 'Event list',
    lines: warning(about),
    header: [
      'Event',
      'Label',
      'Type',
      'Probability',
      'Common cause group',
      'Note',
      ...(hasSources ? ['Source of data'] : []),
    ],
    rows,
    formats: { Probability: SCIENTIFIC },
  });
  return { sheet, about, notices: [remark(about)] };
}

/** The model itself where a table holds it, and else a list of its events. */
export function eventsPart(model: Model): EventsPart {
  try {
    const { sheet, notices } = eventsSheet(model);
    const lost = [...leftOutOf('workbook', model), ...notices];
    const weighty = lost.filter(({ affectsResults }) => affectsResults);
    const about = sentences([
      'Faultline opens the sheet "Events" as the model, and reads no other sheet.',
      weighty.length > 0 &&
        'That sheet lacks some of what these results rest on, such as the warnings below.',
    ]);
    const told = weighty.map((notice) => ({
      ...notice,
      message: `If it is opened as a model: ${notice.message}`,
    }));
    return { sheet, about, notices: [...told, ...notices] };
  } catch (error) {
    if (error instanceof InputError) return eventList(model, error.message);
    throw error;
  }
}
