// How doubts are put in words, the same in the editor, on the command line and in exports.
import { captionOf, eventNamed, quotedWithName } from '../../model/model';
import type { DoubtKind, Model } from '../../model/types';
import { counted, spellList } from '../../model/words';
import type { Doubt, DoubtSearch } from './types';

const MOST_NAMED = 4;

export const DOUBT_TITLES: Record<DoubtKind, string> = {
  'same-fault': 'One fault, drawn twice?',
  'not-checked': 'A goal that is not checked?',
  house: 'Safe only in this mode?',
  certain: 'A fault that is certain?',
  unreachable: 'A goal that cannot happen?',
  undeveloped: 'A shared cause?',
  loose: 'A lost input?',
  'loose-conflict': 'A conflict left out?',
  import: 'A model that is incomplete?',
};

export const UNFINISHED_SEARCH = 'The search for doubts did not finish, so there may be more.';

/** As in "2 doubts", given the open ones. Nothing where there are proved to be none. */
export function doubtCount({ doubts: { length }, complete }: DoubtSearch): string | undefined {
  if (complete) return length > 0 ? counted(length, 'doubt') : undefined;
  return length > 0 ? `at least ${counted(length, 'doubt')}` : 'doubts not ruled out';
}

function listed(model: Model, names: readonly string[]): string {
  const captions = names.map((name) => `"${captionOf(model, name)}"`);
  return spellList(captions, MOST_NAMED);
}

function alikeText(model: Model, names: readonly string[]): string {
  const [label, ...others] = names.map((name) => model.events.get(name)?.label);
  if (label !== undefined && others.every((other) => other?.toLowerCase() === label.toLowerCase()))
    return `${spellList(names, MOST_NAMED)} have one label, "${label}".`;
  return `${spellList(
    names.map((name) => quotedWithName(model, name)),
    MOST_NAMED,
  )} are written alike.`;
}

function blockedText(model: Model, blockers: readonly string[]): string {
  if (blockers.length === 0) return 'Its inputs can never make it true.';
  return `It is blocked by ${listed(model, blockers)}, which ${blockers.length > 1 ? 'are' : 'is'} never true.`;
}

/** The fact, and the question that an assessor would ask of it. */
export function doubtText(model: Model, { kind, events, goals, warning, witness }: Doubt): string {
  const many = events.length > 1;
  const [is, it] = many ? ['are', 'them'] : ['is', 'it'];
  const named = listed(model, events);
  const reached = goals.length > 2 ? counted(goals.length, 'goal') : listed(model, goals);
  const unsafe = `${reached} ${goals.length > 1 ? 'are' : 'is'} not safe`;
  switch (kind) {
    case 'same-fault': {
      const [some, question] = events.length > 2 ? ['two of them', 'all distinct'] : ['they', 'really two'];
      return `${alikeText(model, events)} If ${some} are one fault, ${unsafe}. Are they ${question}?`;
    }
    case 'not-checked': {
      const outcome = witness ? ' Checked as a goal, it is not safe.' : '';
      return `${named} is not checked, because it is tagged in a conflict.${outcome} Is it a goal?`;
    }
    case 'house': {
      const house = eventNamed(model, events[0]!);
      const state = house.kind === 'house' && house.state;
      return `With the house event ${named} switched to ${!state}, ${unsafe}. Is it always ${state}?`;
    }
    case 'certain': {
      const fact = many
        ? 'have probability 1, yet count as faults'
        : 'has probability 1, yet counts as a fault';
      return `${named} ${fact}. With ${it} taken as given, ${unsafe}. ${many ? 'Are they conditions' : 'Is it a condition'}?`;
    }
    case 'unreachable':
      return `No set of faults reaches ${reached}, so its proof shows nothing. ${blockedText(model, events.slice(1))} Is that meant?`;
    case 'undeveloped': {
      const who = witness?.failed.length === events.length ? 'together they' : 'some of them together';
      return `${named} are undeveloped, and ${who} reach ${reached}. Could they share a cause?`;
    }
    case 'loose':
      return `${named} ${is} no gate's input. Should a gate have ${many ? 'one of them' : 'it'} as an input?`;
    case 'loose-conflict':
      return `The dependent ${many ? 'events' : 'event'} ${named} ${is} no gate's input, so no measure is interrupted by ${it}. Is an input missing?`;
    case 'import':
      return warning ?? '';
  }
}
