import { latencyIn } from '../../truth';
import { LINKS, REPEATABLE, squash } from '../columns';
import { shareOf, type Contents } from '../contents';
import { modelNamed } from '../eventModels';
import { RANK, type Match } from '../headers';
import { looksNumeric, roughNumber } from '../numberStyle';
import { isNumeric, UNKNOWN_UNIT } from '../units';
import { give, rankOf, type Slot, type Slots } from './slots';

/** A header such as `λ_FM` or `Mode failure rate` gives a rate that is not to be shared out again. */
export const OF_ONE_MODE = /mode|fm\b/i;

/** An FMEDA's "Latent" holds rates, and a test plan's holds remarks. A slip among yes and no is refused later. */
function isTagColumn({ filled }: Contents): boolean {
  const isTag = (cell: string): boolean => latencyIn(cell) !== undefined;
  return shareOf(filled, isTag) >= 0.5 && filled.every((cell) => isTag(cell) || !looksNumeric(cell));
}

/** Drops each header that its cells belie, as a "Type" that holds a plant's own codes. */
export function doubtHeaders(slots: Slots): void {
  const isLinked = [...slots.holders(...LINKS), ...slots.claiming(...LINKS)].some(
    ({ contents }) => contents.filled.length > 0,
  );
  const hasTypes = slots.all.some(({ contents }) => contents.hasGateTypes);
  const hasName = slots.holders('name').length + slots.claiming('name').length > 0;
  const refers = (contents: Contents): boolean =>
    contents.references(slots.known) > 0 ||
    slots.all.some(
      ({ contents: other }) => other !== contents && contents.references(other.distinct, other) > 0,
    );
  const fits = ({ column, rank, unit }: Match, contents: Contents): boolean => {
    // Words that are not known may be the types in another language, if no other column has those.
    if (column === 'type' || column === 'gate')
      return (
        (contents.typeShare > 0 && (column === 'type' || hasName || contents.hasGateTypes)) ||
        (isLinked && !hasTypes && (column === 'type' || hasName))
      );
    if (rank === RANK.ours) return true;
    if (column === 'model') return contents.filled.some(modelNamed);
    // As with the "Causes" of an FMEA.
    if (column === 'inputs' && !hasTypes) return !contents.isProse || refers(contents);
    if (rank === RANK.listed) return true;
    if (column === 'level') return hasTypes;
    if (column === 'latent') return isTagColumn(contents);
    if (column === 'parentGate')
      return !slots.claiming('type', 'gate').some((it) => it.contents.hasGateTypes);
    if (!isNumeric(column)) return column !== 'mode' || !contents.isNumbers;
    const isInRange =
      column !== 'value' || unit === '%' || !contents.filled.some((cell) => roughNumber(cell) > 1);
    return contents.isNumbers && unit !== UNKNOWN_UNIT && isInRange;
  };
  for (const slot of slots.open) {
    const { match, contents, header } = slot;
    if (!match || fits(match, contents)) continue;
    const isShare = squash(header).startsWith('distribution') && contents.isNumbers;
    const instead = match.column === 'gate' && !hasName ? 'name' : isShare ? 'share' : undefined;
    slot.match = instead && { column: instead, rank: RANK.common };
  }
}

const FIGURES = ['value', 'rate', 'scale'] as const;

/** Gives each meaning to the surest header that claims it, where no look at other columns is needed. */
export function followHeaders(slots: Slots): void {
  const figures = [...slots.holders(...FIGURES), ...slots.claiming(...FIGURES)];
  const listed = figures.filter((slot) => slot.source === 'user' || rankOf(slot) <= RANK.listed);
  // Beside a row's probability or rate, an MTTR or a FIT may be there only to be seen. The user must ask for it.
  const yields = (slot: Slot): boolean =>
    rankOf(slot) > RANK.listed &&
    isNumeric(slot.match!.column) &&
    listed.some(({ contents }) => contents.cells.some((cell, i) => cell && slot.contents.cells[i]));
  for (const column of new Set(slots.all.flatMap(({ match }) => match?.column ?? []))) {
    const claims = slots.claiming(column).filter((slot) => !yields(slot));
    if (column === 'level' || column === 'share' || column === 'name') continue;
    if (REPEATABLE.includes(column)) {
      for (const slot of claims) if (rankOf(slot) <= RANK.listed) give(slot, column);
    } else if (!slots.holding(column)) {
      const ofMode = claims.filter(({ header }) => column === 'rate' && OF_ONE_MODE.test(header));
      const best =
        ofMode.length === 1 && rankOf(claims[0]) !== RANK.ours
          ? ofMode
          : claims.filter((slot) => rankOf(slot) === rankOf(claims[0]));
      // Two listed headers for one meaning are refused later. Of two guesses at a number, neither is taken.
      if (rankOf(best[0]) <= RANK.listed) for (const slot of best) give(slot, column);
      else if (best.length === 1 || !isNumeric(column)) give(best[0], column);
    }
  }
}
