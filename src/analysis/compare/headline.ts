// What a comparison comes to: what is the same, and what is not.
import type { ModelChange, Revision } from '../../model/revision/types';
import { touchesOthers } from '../../model/revision/wording';
import { counted, spellList } from '../../model/words';
import { isFinding } from '../check/results';
import { verdictTitle } from '../check/wording';
import { describeDifference, inconsistencyCaveat, type Difference } from './difference';
import { probabilityRatio, ratioText, type Standings } from './standing';

export interface Findings {
  /** Absent if the cut sets were not compared. */
  readonly difference: Difference | undefined;
  readonly revision: Revision;
  readonly standings: Standings;
}

export interface Headline {
  /** `success` only where nothing that affects a result has changed, anywhere in the models. */
  readonly tone: 'success' | 'info' | 'warning' | 'error';
  readonly lead: string;
  readonly details: readonly string[];
}

const AFFECTED = { logic: 'the logic', numbers: 'the numbers', wording: 'names or wording' } as const;

/** As in "2 to the logic and 1 to the numbers". */
function changeCounts(changes: readonly ModelChange[]): string {
  return spellList(
    Object.entries(AFFECTED).flatMap(([what, words]) => {
      const { length } = changes.filter(({ affects }) => affects === what);
      return length > 0 ? `${length.toLocaleString('en-US')} to ${words}` : [];
    }),
  );
}

function probabilityChange(standings: Standings): string | undefined {
  const ratio = probabilityRatio(standings);
  if (ratio !== undefined) return `The probability is ${ratioText(ratio)}.`;
  const { original, revised } = standings;
  return original.quantities && revised.quantities && 'The probabilities are not both known exactly.';
}

function verdictChange({ original, revised }: Standings): string | undefined {
  const [before, after] = [original, revised].map(
    ({ judgement }) => judgement && verdictTitle(judgement.check, judgement.open),
  );
  return before && after && before !== after
    ? `The verdict was “${before}”, and is now “${after}”.`
    : undefined;
}

function countSentences({ inside, outside, wording, touched, sameGoal }: Revision): (string | false)[] {
  const goal = sameGoal ? 'this goal' : 'these goals';
  // A new event may have been given the name of a deleted one.
  const relabelled = wording.some(({ subject, field }) => subject === 'event' && field === 'label');
  return [
    inside.length === 0 && `No change to the logic or the numbers${outside.length > 0 ? ` of ${goal}` : ''}.`,
    inside.length + wording.length > 0 && `Changes: ${changeCounts([...inside, ...wording])}.`,
    outside.length > 0 && `Changes outside ${goal}: ${changeCounts(outside)}.`,
    touchesOthers({ outside, touched }) &&
      `In all, ${counted(touched.length, 'goal is', 'goals are')} touched.`,
    sameGoal && relabelled && 'A relabelled event is taken to be the same event.',
  ];
}

/** What stands after the sentence on the cut sets. */
export function changeSentences({ revision, standings }: Omit<Findings, 'difference'>): string[] {
  const sentences = [probabilityChange(standings), verdictChange(standings), ...countSentences(revision)];
  return sentences.filter((sentence) => typeof sentence === 'string');
}

function toneOf({ difference, revision, standings }: Findings): Headline['tone'] {
  const [before, after] = [standings.original, standings.revised].map((it) => it.judgement?.check.verdict);
  if (difference?.newWays.count || (before === 'safe' && after && isFinding(after))) return 'error';
  const { inside, outside } = revision;
  // A probability that is not known may have risen.
  const mayBeWorse =
    (probabilityRatio(standings) ?? (inside.length > 0 && revision.sameGoal ? Infinity : 1)) > 1;
  const mended = after === 'safe' || (before === 'violated' && after === 'violated-after-latent');
  const worse = before === 'violated-after-latent' && after === 'violated';
  const lessSure = worse || (after !== 'violated' && !mended && after !== undefined && after !== before);
  if (!difference || difference.inconsistent.length > 0 || mayBeWorse || lessSure) return 'warning';
  const same = difference.relation === 'identical' && inside.length + outside.length === 0;
  return same && !verdictChange(standings) ? 'success' : 'info';
}

function leadOf({ difference, revision: { inside, outside } }: Findings): string {
  if (!difference) return 'The cut sets were not compared.';
  if (difference.relation !== 'identical' || inside.length + outside.length === 0)
    return describeDifference(difference);
  const differing = [
    ...(inside.some(({ affects }) => affects === 'logic') ? ['structure'] : []),
    ...(inside.some(({ affects }) => affects === 'numbers') ? ['numbers'] : []),
  ];
  const but = differing.length > 0 ? `different ${spellList(differing)}` : 'changes elsewhere in the model';
  const same = `Same cut sets (${difference.common.count.toLocaleString('en-US')}), but ${but}.`;
  return [same, inconsistencyCaveat(difference)].filter(Boolean).join(' ');
}

export function headlineOf(findings: Findings): Headline {
  return { tone: toneOf(findings), lead: leadOf(findings), details: changeSentences(findings) };
}
