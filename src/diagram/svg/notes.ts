// The rows under a drawing: what its badges and numbers stand for.
import { quotedCaption } from '../../model/conflictWords';
import { gateNamed } from '../../model/edits/basics';
import { coveredOf, dependentsOf, mayConflict } from '../../model/graph';
import { captionIn } from '../../model/model';
import { sharedCauseText } from '../../model/sharedCause';
import { unusedOf } from '../../model/trees';
import type { Dependency, Model } from '../../model/types';
import { counted, spellList } from '../../model/words';
import type { Annotations, Appearance } from '../appearance';
import { isOfMeasure } from '../badges';
import { controlRows } from './controlRows';
import { measureRows } from './measureRows';
import type { TableRow } from './tables';

export interface NoteOptions extends Annotations {
  /** The importance measure that `heat` shows. */
  readonly heatMeasure?: string;
  /** What it takes to read some of its figures. */
  readonly heatNote?: string | undefined;
}

const MOST_SHARED_CAUSES = 4;
const PARTLY_MARKED =
  'Each listed violation is marked where it begins, but not every chain was followed. A box or a transfer with no mark may still be on one.';

function dependencyText(model: Model, { name, independent }: Dependency, number: number): string {
  const tagged = (names: readonly string[], role: string, last?: string): string =>
    `${
      spellList(
        names.map((it) => quotedCaption(model, it)),
        Infinity,
        last,
      ) || 'an event not yet chosen'
    } (${role}${number})`;
  const dependents = dependentsOf(model, name).map((event) => event.name);
  const measure = tagged(independent === undefined ? [] : [independent], 'I');
  return `Whenever ${tagged(coveredOf(model, name), 'C', 'or')} occurs and ${measure} does not, the measure that works causes ${tagged(dependents, 'D')}. That takes no fault of its own.`;
}

/** Why the figures of the first few such gates are what they are. */
function sharedCauseRows(
  model: Model,
  appearances: readonly Appearance[],
  probabilities: ReadonlyMap<string, number>,
): TableRow[] {
  const names = [...new Set(appearances.filter((it) => it.sharedCause).map((it) => it.eventName))];
  const texts = names
    .slice(0, MOST_SHARED_CAUSES)
    .map(
      (name) =>
        `${quotedCaption(model, name)}: ${sharedCauseText(model, gateNamed(model, name), probabilities)}`,
    );
  const others = names.length - texts.length;
  if (others > 0)
    texts.push(`The like holds for ${counted(others, 'more gate')} with this mark. Each figure is exact.`);
  return texts.map((text, i) => ({ heading: i === 0 ? 'Shared cause' : '', text }));
}

/** What the numbers on the badges stand for. */
function badgeRows(model: Model, appearances: readonly Appearance[]): TableRow[] {
  const [dependencies, groups] = [new Set<number>(), new Set<number>()];
  for (const { role, numbers } of appearances.flatMap(({ badges }) => badges))
    if (!isOfMeasure(role))
      for (const number of numbers) (role === 'CCF' ? groups : dependencies).add(number);
  const rows: TableRow[] = [];
  [...model.dependencies.values()].forEach((dependency, i) => {
    if (!dependencies.has(i + 1)) return;
    rows.push({
      heading: `Dependency ${i + 1}`,
      text: `${captionIn(model.dependencies, dependency)}. ${dependencyText(model, dependency, i + 1)}`,
    });
  });
  rows.push(...measureRows(model, appearances));
  [...model.commonCauses.values()].forEach((group, i) => {
    if (groups.has(i + 1))
      rows.push({
        heading: `CCF ${i + 1}`,
        text: `${captionIn(model.commonCauses, group)} (${group.model}): ${group.members.map((member) => quotedCaption(model, member)).join(', ')}.`,
      });
  });
  return rows;
}

/** What it takes to read the marks, the badges and the figures beside the gates. */
export function explainingRows(
  model: Model,
  appearances: readonly Appearance[],
  { probabilities, violations }: Annotations,
): TableRow[] {
  const partly = violations && !violations.whole && violations.numbers.size > 0;
  const marks = [
    ...(partly ? [{ heading: 'Marks', text: PARTLY_MARKED }] : []),
    ...badgeRows(model, appearances),
  ];
  if (!probabilities?.size) return marks;
  const worst = mayConflict(model) ? ' Where measures conflict, the worst case over which one wins.' : '';
  return [
    ...marks,
    { heading: 'Probabilities', text: `For a mission time of ${model.missionTime} hours.${worst}` },
    ...sharedCauseRows(model, appearances, probabilities),
  ];
}

export function noteRows(model: Model, appearances: readonly Appearance[], options: NoteOptions): TableRow[] {
  const { heatMeasure, heatNote } = options;
  const notes = explainingRows(model, appearances, options);
  const drawn = new Set(appearances.map(({ eventName }) => eventName));
  const unused = [...unusedOf(model)].filter((name) => !drawn.has(name)).length;
  if (unused > 0)
    notes.push({
      heading: 'Not drawn',
      text: `${counted(unused, 'unused event')} of the model, which no gate has as an input.`,
    });
  if (heatMeasure)
    notes.push({
      heading: 'Shading',
      text: `${heatMeasure}, with its figure over each box.${heatNote ? ` ${heatNote}` : ''}`,
    });
  return [...notes, ...controlRows(model, drawn)];
}
