// Why a fault makes its goal less likely, which gives it a negative importance and a RAW below 1.
import { rivalsOf } from '../../model/drawn';
import { expandModel } from '../../model/expand';
import { coveredOf } from '../../model/graph';
import { overrulingsOf } from '../../model/measures/overrulings';
import { captionOf } from '../../model/model';
import type { Model } from '../../model/types';
import { spellList, typeTitle } from '../../model/words';
import { eventCaption } from '../check/wording';
import type { Quantities } from './types';

export interface NegativeReason {
  /** Two or three words, to stand next to the figure. */
  readonly mark: string;
  /** A clause that follows the fault, or several faults. */
  readonly clause: string;
}

/** A way down from the goal, with the first measure and the first negating gate that it passes. */
interface Way {
  readonly name: string;
  /** The event's occurrence works against the goal along this way. */
  readonly against: boolean;
  readonly measure?: string | undefined;
  readonly gate?: string | undefined;
}

function stepsFrom(original: Model, model: Model, way: Way): Way[] {
  const event = model.events.get(way.name);
  const turned = { ...way, against: !way.against };
  // Straight to the rivals, past the gates that the expansion puts between.
  const overruling = overrulingsOf(original).get(way.name);
  if (overruling)
    return [
      ...[overruling.measure, ...rivalsOf(overruling)].map(({ when }) => ({ ...way, name: when })),
      ...rivalsOf(overruling).map(({ fails }) => ({ ...turned, name: fails, measure: way.measure ?? fails })),
    ];
  if (event?.kind === 'dependent') {
    const steps = coveredOf(model, event.dependency).map((name) => ({ ...way, name }));
    const name = model.dependencies.get(event.dependency)?.independent;
    return name === undefined ? steps : [...steps, { ...turned, name, measure: way.measure ?? name }];
  }
  if (event?.kind !== 'gate') return [];
  const negated = { ...turned, gate: way.gate ?? event.name };
  const negates = event.type === 'not' || event.type === 'nand' || event.type === 'nor';
  const ways = event.type === 'xor' ? [way, negated] : [negates ? negated : way];
  return ways.flatMap((it) => event.inputs.map((name) => ({ ...it, name })));
}

/** For each event, the shortest way of each kind along which it works against the goal. */
function waysAgainst(original: Model, model: Model, top: string): Map<string, Way[]> {
  const found = new Map<string, Way[]>();
  const seen = new Set<string>();
  const ways: Way[] = [{ name: top, against: false }];
  for (const way of ways) {
    if (way.against) found.set(way.name, [...(found.get(way.name) ?? []), way]);
    for (const step of stepsFrom(original, model, way)) {
      const key = `${+step.against}${+(step.measure === undefined)}${+(step.gate === undefined)}${step.name}`;
      if (!seen.has(key)) ways.push(step);
      seen.add(key);
    }
  }
  return found;
}

function reasonFor(model: Model, fault: string, ways: readonly Way[]): NegativeReason {
  const measure = ways.find((way) => way.measure !== undefined)?.measure;
  const gate = model.events.get(ways.find((way) => way.gate !== undefined)?.gate ?? '');
  if (!gate) {
    const part =
      measure === fault ? 'is the failure of a measure' : `can cause "${captionOf(model, measure!)}"`;
    return {
      mark: 'ends a conflict',
      clause: `${part}, and a measure that has failed no longer interrupts another`,
    };
  }
  const through = `the ${typeTitle(gate)} "${captionOf(model, gate.name)}"`;
  return measure === undefined
    ? { mark: 'negated', clause: `can work against the goal through ${through}` }
    : { mark: 'conflict or negation', clause: `can work against the goal through a conflict and ${through}` };
}

/** The reason for each fault that makes the goal less likely. */
export function negativeReasons(
  model: Model,
  { top, importance }: Pick<Quantities, 'top' | 'importance'>,
): Map<string, NegativeReason> {
  const negative = importance.filter(({ birnbaum }) => birnbaum < 0);
  if (negative.length === 0) return new Map();
  const expanded = expandModel(model);
  const against = waysAgainst(model, expanded, top);
  return new Map(
    negative.flatMap(({ event }) => {
      const ways = against.get(event);
      return ways ? [[event, reasonFor(expanded, event, ways)]] : [];
    }),
  );
}

/** For the fault's own row. */
export function reasonText({ clause }: NegativeReason): string {
  return `It makes this goal less likely: it ${clause}.`;
}

export const NEGATIVE_MEANING =
  'A negative figure, or a RAW or RRW below 1, means that this goal is less likely once the fault has occurred. That does not make the fault harmless.';

const MOST_NAMED = 3;
const MOST_REASONS = 5;

/** What negative figures mean, and why these faults have them. */
export function negativeNotes(model: Model, reasons: ReadonlyMap<string, NegativeReason>): string[] {
  if (reasons.size === 0) return [];
  const alike = new Map<string, string[]>();
  for (const [event, { clause }] of reasons) {
    if (!alike.has(clause)) alike.set(clause, []);
    alike.get(clause)!.push(`"${eventCaption(model, event)}"`);
  }
  const sentences = [...alike].map(([clause, faults]) => `${spellList(faults, MOST_NAMED)} ${clause}.`);
  return [NEGATIVE_MEANING, ...sentences.slice(0, MOST_REASONS)];
}
