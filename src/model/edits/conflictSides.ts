// A safety measure stands in the tree as the event of its failure. A conflict or a further cause may wrap
// that event in an OR gate, which stands for the same measure.
import { parentsOf } from '../graph';
import type { Gate, Model, TreeEvent } from '../types';

const ANY_CAUSE = ' (any cause)';

export function isOr(event: TreeEvent | undefined): event is Gate & { readonly type: 'or' } {
  return event?.kind === 'gate' && event.type === 'or';
}

export function isAnyCause({ label = '' }: Gate): boolean {
  return label.endsWith(ANY_CAUSE);
}

/** The OR gate that is the event's only use, and is labelled as its causes or adds nothing but interruptions. */
export function wrapperOf(model: Model, name: string): string | undefined {
  const [parent, ...more] = parentsOf(model, name);
  const gate = parent === undefined ? undefined : model.events.get(parent);
  if (!isOr(gate) || more.length > 0) return undefined;
  if (gate.inputs[0] === name && isAnyCause(gate)) return parent;
  const others = gate.inputs.filter((input) => input !== name);
  const wraps =
    others.length > 0
      ? others.every((input) => model.events.get(input)?.kind === 'dependent')
      : [...model.dependencies.values()].some(({ independent }) => independent === parent);
  return wraps ? parent : undefined;
}

export function isSameMeasure(model: Model, a: string, b: string): boolean {
  const outermost = (name: string): string => {
    for (let next: string | undefined = name; next !== undefined; next = wrapperOf(model, name)) name = next;
    return name;
  };
  return outermost(a) === outermost(b);
}

export function wrapperLabel(failure: string): string {
  return failure + ANY_CAUSE;
}

/** Ways to word a failure that name the measure: "Monitor fails to stop the pump", "Loss of cooling". */
const WORDINGS = [
  /^(.+?)[ _](?:(?:has |have )?failed|fails?|does not|do not|cannot)(?:[ _].*)?$/i,
  /^(.+?)[ _]failure(?: to .*)?$/i,
  /^(?:failure|loss) of (.+?)(?: to .*)?$/i,
];

/** With one of these, the words are more than a name: "No alarm on power failure" is not about the power. */
const CLAUSE =
  /[,:;]|\b(no|not|both|all|is|are|when|while|if|because|due|after|before|during|on|of|to|and|or|but|that|which)\b/i;

/** The measure that the caption of its failure names, if it plainly does. */
export function measureIn(failure: string): string | undefined {
  const measure = WORDINGS.map((wording) => wording.exec(failure)?.[1]).find(Boolean);
  return measure === undefined || CLAUSE.test(measure) ? undefined : measure;
}

/** Labels from the captions of the two failures. Where one does not plainly name its measure, they are quoted. */
export function conflictLabels(winner: string, loser: string): { dependency: string; dependent: string } {
  const bare = (caption: string): string => caption.replaceAll(ANY_CAUSE, '').replace(/\s+/g, ' ').trim();
  const [wins, loses] = [measureIn(bare(winner)), measureIn(bare(loser))];
  if (wins && loses && wins !== loses)
    return { dependency: `${wins} interrupts ${loses}`, dependent: `${loses} interrupted by ${wins}` };
  return {
    dependency: `Conflict: “${bare(loser)}”, unless “${bare(winner)}”`,
    dependent: `“${bare(loser)}” through a conflict${wins && wins !== loses ? ` with ${wins}` : ''}`,
  };
}
