import { sound, withEvents } from '../../model/edits/basics';
import { wrapperOf } from '../../model/edits/conflictSides';
import { eraseEvents, taggedEvents } from '../../model/edits/remove';
import { InputError } from '../../model/errors';
import { fieldsOfKind, keptAs, valueOf } from '../../model/fields';
import { branchOf, parentsOf } from '../../model/graph';
import { hashText } from '../../model/hash';
import { caption, eventNamed, inputsOf, isFault, uniqueName } from '../../model/model';
import type { Model, TreeEvent } from '../../model/types';
import { splitNote } from './derivation/notes';
import type { DerivedTree } from './derive';
import type { DesignFinding } from './language/types';

type Tree = Pick<DerivedTree, 'analysis' | 'events' | 'findings'>;

/** The events that the last derivation made, as opposed to those that people have put under them since. */
function derivedBefore(model: Model, analysis: string, goal: string | undefined): Set<string> {
  const isDerived = (name: string): boolean =>
    name === goal ||
    name.startsWith(`${analysis}_`) ||
    splitNote(model.events.get(name)?.note).derived !== '';
  return new Set(goal === undefined ? [] : branchOf(model, [goal]).filter(isDerived));
}

/** A fault keeps its name, and joins an event of that name. A gate steps aside for any event but its forerunner. */
function chooseNames(
  model: Model,
  { events }: Tree,
  goal: string | undefined,
  before: ReadonlySet<string>,
): Map<string, string> {
  const names = new Map<string, string>();
  const wanted = new Set(events.map(({ name }) => name));
  const chosen = new Set([goal]);
  for (const event of events) {
    const { name } = event;
    if (isFault(event)) {
      if (model.events.has(name) && !isFault(model.events.get(name))) {
        throw new InputError(
          `The design has a fault "${name}", but in this model that name is not a basic event. Rename that event.`,
        );
      }
      names.set(name, name);
      continue;
    }
    const isTaken = (other: string): boolean =>
      chosen.has(other) ||
      (other !== name && wanted.has(other)) ||
      (model.events.has(other) && (!before.has(other) || isFault(model.events.get(other))));
    names.set(name, (event === events[0] ? goal : undefined) ?? uniqueName(name, { has: isTaken }));
    chosen.add(names.get(name));
  }
  return names;
}

const paragraphs = (texts: readonly (string | undefined)[]): string => texts.filter(Boolean).join('\n\n');

/** The new event with what people added to the old. A gate keeps its label only while it means the same. */
function inherit(event: TreeEvent, old: TreeEvent | undefined): TreeEvent {
  if (!old) return event;
  const { derived, added } = splitNote(old.note);
  const note = paragraphs([event.note, added]);
  if (isFault(old)) return { ...old, label: old.label ?? event.label, note };
  const meaning = (text = ''): string => text.split('\n')[0]!;
  const label = meaning(derived) === meaning(event.note) ? old.label : event.label;
  return { ...keptAs(event.kind, old), position: undefined, ...event, label, note };
}

/** What a fault has without anyone's entering data for it. */
const NO_DATA = new Set(['name', 'kind', 'label', 'note', 'position']);

function holdsData(event: TreeEvent): boolean {
  if (!isFault(event)) return false;
  const entered = fieldsOfKind(event.kind).some(
    (it) => !NO_DATA.has(it.key) && valueOf(event, it) !== undefined,
  );
  return entered || splitNote(event.note).added !== '';
}

/** What has dropped out of the tree goes, unless something else uses it, or it is a fault that holds people's data. */
function leftovers(model: Model, dropped: readonly string[]): Set<string> {
  const tagged = taggedEvents(model);
  const gone = new Set<string>();
  for (const name of dropped) {
    if (
      !holdsData(eventNamed(model, name)) &&
      !tagged.has(name) &&
      parentsOf(model, name).every((parent) => gone.has(parent))
    )
      gone.add(name);
  }
  return gone;
}

function withTree(model: Model, tree: Tree, oldGoal: string | undefined): { model: Model; goal: string } {
  const before = derivedBefore(model, tree.analysis, oldGoal);
  const names = chooseNames(model, tree, oldGoal, before);
  // An event that has been given further causes keeps them, at every use.
  const inputFor = (input: string): string => {
    const name = names.get(input)!;
    const wrapper = wrapperOf(model, name);
    return wrapper === undefined || before.has(wrapper) ? name : wrapper;
  };
  const events = tree.events.map((event) => {
    const name = names.get(event.name)!;
    const inputs = event.kind === 'gate' && { inputs: inputsOf(event).map(inputFor) };
    return inherit({ ...event, name, ...inputs }, model.events.get(name));
  });
  const merged = withEvents(model, events);
  const kept = new Set(names.values());
  const gone = leftovers(
    merged,
    [...before].reverse().filter((name) => !kept.has(name)),
  );
  const orphanedNotes = [...gone].map((name) => {
    const event = eventNamed(model, name);
    const { added } = splitNote(event.note);
    return added && `From the former gate "${caption(event)}": ${added}`;
  });
  const goal = events[0]!;
  const noted = withEvents(merged, [{ ...goal, note: paragraphs([goal.note, ...orphanedNotes]) }]);
  return { model: eraseEvents(noted, gone), goal: goal.name };
}

/**
 * Puts trees derived from `source` in the place of those that their analyses gave before. Probabilities,
 * notes, tags and other goals stay. Each tree keeps its own warnings, and the design's `findings`.
 */
export function withDerivedTrees(
  start: Model,
  source: string,
  trees: readonly Tree[],
  findings: readonly DesignFinding[],
): Model {
  const sourceHash = hashText(source);
  let model = start;
  for (const tree of trees) {
    const { analysis } = tree;
    const result = withTree(model, tree, model.design?.derived.find((it) => it.analysis === analysis)?.goal);
    const records = new Map(result.model.design?.derived.map((it) => [it.analysis, it]));
    const warnings = [...new Set([...findings, ...tree.findings].map(({ message }) => message))];
    records.set(analysis, {
      analysis,
      goal: result.goal,
      sourceHash,
      ...(warnings.length > 0 && { warnings }),
    });
    model = {
      ...result.model,
      design: { source: start.design?.source ?? source, derived: [...records.values()] },
    };
  }
  return sound(model);
}
