// An answer closes a doubt for as long as the events that it names stay as they were.
import { groupOf } from './commonCause';
import { fieldsOfKind, valueOf } from './fields';
import { hashText } from './hash';
import { memoize } from './memo';
import { isFault } from './model';
import type { Answer, DoubtSubject, Model, TreeEvent } from './types';

/** The fields that `fixedMeaningOf` has a place for, and `goal`, which is no part of an event's meaning. */
const FIXED = new Set('name kind probability type k inputs state dependency covered goal'.split(' '));

function fixedMeaningOf(model: Model, event: TreeEvent): unknown[] {
  const { name, kind, label = '' } = event;
  if (isFault(event)) {
    const { probability = {} } = groupOf(model, name) ?? event;
    const parameters = Object.entries<unknown>(probability).filter(([, value]) => value !== undefined);
    return [name, kind, label, parameters.sort(([a], [b]) => (a < b ? -1 : 1))];
  }
  if (event.kind === 'gate') return [name, kind, label, event.type, event.k, event.inputs.toSorted()];
  return [name, kind, label, ...(event.kind === 'house' ? [event.state] : [event.dependency, event.covered])];
}

/** All that an event means. Its note, its place and the order of its inputs are not part of that. */
function meaningOf(model: Model, name: string): unknown {
  const event = model.events.get(name);
  if (!event) return null;
  // Any other field counts only where it is set, so that adding one to the model lapses no stored answer.
  const others = fieldsOfKind(event.kind)
    .filter((it) => it.class !== 'text' && !FIXED.has(it.key) && (valueOf(event, it) ?? false) !== false)
    .map((it) => [it.key, valueOf(event, it)]);
  return [...fixedMeaningOf(model, event), ...others];
}

/** Files store this, so a change to how it is made would make every stored answer lapse. */
export function fingerprintOf(model: Model, { kind, events }: DoubtSubject): string {
  const meanings = events.toSorted().map((name) => meaningOf(model, name));
  const design = kind === 'import' ? model.design?.source : undefined;
  return hashText(JSON.stringify([meanings, design])).slice(0, 16);
}

const standingAnswers = memoize((model: Model): readonly Answer[] =>
  (model.answers ?? []).filter((answer) => answer.fingerprint === fingerprintOf(model, answer)),
);

function sharedEvents(answer: Answer, { kind, events, warning }: DoubtSubject): number | undefined {
  if (answer.kind !== kind || answer.warning !== warning) return undefined;
  const named = new Set(answer.events);
  return events.filter((name) => named.has(name)).length;
}

/** The answer that closes a doubt. It may name more events than the doubt does, but not fewer. */
export function answerTo(model: Model, doubt: DoubtSubject): Answer | undefined {
  return standingAnswers(model).find((answer) => sharedEvents(answer, doubt) === doubt.events.length);
}

/** An answer that was given before the doubt's events changed, or before it came to name more. */
export function lapsedAnswerTo(model: Model, doubt: DoubtSubject): Answer | undefined {
  if (answerTo(model, doubt)) return undefined;
  const standing = standingAnswers(model);
  return model.answers?.find((answer) => {
    const shared = sharedEvents(answer, doubt);
    return shared === answer.events.length || (Boolean(shared) && !standing.includes(answer));
  });
}
