// The chapters that describe the model itself.
import { groupOf } from '../model/commonCause';
import { conditionText } from '../model/conflictWords';
import { dependentsOf } from '../model/graph';
import { captionIn, captionOf, isFault, isLatent } from '../model/model';
import { formatEntered, formatWorkedOut } from '../model/numberColumns';
import { EVENT_MODELS, parametersText, probabilityAt } from '../model/probability';
import { listedProblemsOf } from '../model/problems';
import type { Model, Named, Probability, TreeEvent } from '../model/types';
import { counted, typeTitle } from '../model/words';
import type { Chapter } from './chapter';
import { markup, paragraphs, table, type Content } from './markup';

export function withNote({ note }: Named, text: Content): Content {
  return [text, note && markup`<small class="note">${note}</small>`];
}

/** A table with a row for each item, and a last column for their sources if any has one. */
function sourcedTable(
  columns: readonly string[],
  rows: readonly Content[][],
  items: ReadonlyMap<string, { readonly source?: string }>,
): Content {
  const sources = [...items.values()].map(({ source }) => source);
  if (!sources.some(Boolean)) return table(columns, rows);
  return table(
    [...columns, 'Source of data'],
    rows.map((row, i) => [...row, sources[i]]),
  );
}

export function problemRows(model: Model): string[][] {
  return listedProblemsOf(model).map(({ severity, message }) => [
    severity === 'error' ? 'Error' : 'Warning',
    message,
  ]);
}

export const problemsChapter: Chapter = {
  title: 'Problems of the model',
  content({ model }) {
    const rows = problemRows(model);
    return rows.length > 0 ? table(['Severity', 'Problem'], rows) : undefined;
  },
  caveat({ model }) {
    const { length } = listedProblemsOf(model);
    return length > 0 ? `The model has ${counted(length, 'problem')}` : undefined;
  },
};

export const dependenciesChapter: Chapter = {
  title: 'Dependencies',
  content({ model }) {
    // Measures interrupt each other with no tag, and their own chapter says how.
    if (model.dependencies.size === 0 && model.measures?.length) return undefined;
    if (model.dependencies.size === 0)
      return paragraphs([
        model.measures?.length
          ? 'None is tagged. The conflicts of the measures follow from their demands.'
          : 'The model has none: no safety measure is taken to interrupt another.',
      ]);
    const named = (name: string | undefined): string =>
      name === undefined ? 'Not given' : captionOf(model, name);
    const rows = [...model.dependencies.values()].flatMap((dependency, i) => {
      const own = [
        withNote(dependency, `${i + 1}. ${captionIn(model.dependencies, dependency)}`),
        named(dependency.independent),
      ];
      const dependents = dependentsOf(model, dependency.name).map((event) => [
        captionOf(model, event.name),
        named(event.covered),
      ]);
      return (dependents.length > 0 ? dependents : [['None', '']]).map((cells, row) => [
        ...(row === 0 ? own : ['', '']),
        ...cells,
      ]);
    });
    const meaning =
      'While its independent event has not occurred, any covered event of a dependency makes all of its dependent events true.';
    return [
      paragraphs([meaning], 'opening'),
      table(['Dependency', 'Independent event (I)', 'Dependent event (D)', 'Covered event (C)'], rows),
    ];
  },
};

function probabilityText(probability: Probability | undefined, missionTime: number): Content {
  if (!probability) return 'Not given';
  if (probability.model === 'fixed') return formatEntered(probability.value);
  const { title } = EVENT_MODELS[probability.model];
  return markup`${formatWorkedOut(probabilityAt(probability, missionTime))}<small class="note">${title}: ${parametersText(probability)}</small>`;
}

export const commonCausesChapter: Chapter = {
  title: 'Common cause groups',
  content({ model }) {
    const rows = [...model.commonCauses.values()].map((group) => [
      withNote(group, captionIn(model.commonCauses, group)),
      group.members.map((member) => captionOf(model, member)).join('; '),
      `${group.model}: ${group.factors.join(', ')}`,
      probabilityText(group.probability, model.missionTime),
    ]);
    return rows.length > 0
      ? sourcedTable(['Group', 'Members', 'Model and factors', 'Probability'], rows, model.commonCauses)
      : undefined;
  },
};

/** In characters: from the column's heading to a quarter of the page. */
const NAME_LENGTHS = { least: 6, most: 26 };

/** The column holds nearly every name on one line. A few long ones wrap, and leave the room to the labels. */
function nameLength({ events }: Model): number {
  const lengths = Uint32Array.from(events.keys(), (name) => name.length).sort();
  const usual = lengths[Math.floor(lengths.length * 0.95)] ?? 0;
  return Math.min(Math.max(usual, NAME_LENGTHS.least), NAME_LENGTHS.most);
}

export function typeText(event: TreeEvent): string {
  return typeTitle(event) + (isLatent(event) ? ', latent' : '');
}

export const eventsChapter: Chapter = {
  title: 'Events',
  content({ model }) {
    const value = (event: TreeEvent): Content => {
      const group = groupOf(model, event.name);
      if (group) return `Of the group “${captionIn(model.commonCauses, group)}”`;
      if (event.kind === 'gate') return markup`<code>${event.inputs.join(', ')}</code>`;
      if (event.kind === 'dependent')
        return `No data: it occurs ${conditionText(model, event.dependency) ?? 'by a conflict that is unfinished'}`;
      if (event.kind === 'house') return event.state ? 'True' : 'False';
      return isFault(event) && probabilityText(event.probability, model.missionTime);
    };
    const rows = [...model.events.values()].map((event) => [
      markup`<code>${event.name}</code>`,
      withNote(event, event.label),
      typeText(event),
      value(event),
    ]);
    return rows.length > 0
      ? markup`<div class="events" style="--name-length: ${nameLength(model)}">${sourcedTable(['Name', 'Label and note', 'Type', 'Inputs or probability'], rows, model.events)}</div>`
      : undefined;
  },
};
