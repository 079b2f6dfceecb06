// The rows under a drawing: what its badges and numbers stand for.
import { dependentsOf } from '../../model/graph';
import { captionIn, captionOf } from '../../model/model';
import type { Model } from '../../model/types';
import type { Annotations, Appearance } from '../appearance';
import type { TableRow } from './tables';

export interface NoteOptions extends Annotations {
  /** The importance measure that `heat` shows. */
  readonly heatMeasure?: string;
}

/** What the numbers on the badges stand for. */
function badgeRows(model: Model, appearances: readonly Appearance[]): TableRow[] {
  const [dependencies, groups] = [new Set<number>(), new Set<number>()];
  for (const { role, numbers } of appearances.flatMap(({ badges }) => badges))
    for (const number of numbers) (role === 'CCF' ? groups : dependencies).add(number);
  const quoted = (name?: string): string =>
    name === undefined ? '(not chosen)' : `“${captionOf(model, name)}”`;
  const rows: TableRow[] = [];
  [...model.dependencies.values()].forEach((dependency, i) => {
    if (!dependencies.has(i + 1)) return;
    const effects = dependentsOf(model, dependency.name).map(
      ({ name, covered }) => ` D: ${quoted(name)}, with C: ${quoted(covered)}.`,
    );
    rows.push({
      heading: `Dependency ${i + 1}`,
      text: `${captionIn(model.dependencies, dependency)}. I: ${quoted(dependency.independent)}.${effects.join('')}`,
    });
  });
  [...model.commonCauses.values()].forEach((group, i) => {
    if (groups.has(i + 1))
      rows.push({
        heading: `CCF ${i + 1}`,
        text: `${captionIn(model.commonCauses, group)} (${group.model}): ${group.members.map(quoted).join(', ')}.`,
      });
  });
  return rows;
}

export function noteRows(
  model: Model,
  appearances: readonly Appearance[],
  { probabilities, heatMeasure }: NoteOptions,
): TableRow[] {
  const notes = badgeRows(model, appearances);
  if (probabilities?.size) {
    const worst =
      model.dependencies.size > 0 ? ' Where measures conflict, the worst case over which one wins.' : '';
    notes.push({
      heading: 'Probabilities',
      text: `For a mission time of ${model.missionTime} hours.${worst}`,
    });
  }
  if (heatMeasure) notes.push({ heading: 'Shading', text: `${heatMeasure}, with its figure over each box.` });
  return notes;
}
