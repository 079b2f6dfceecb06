// Every way in which two models differ, record by record.
import { groupOf } from '../commonCause';
import { renameEvents } from '../edits/rename';
import { fieldsOf, valueOf, type Held } from '../fields';
import { dependentsOf } from '../graph';
import { failuresOf } from '../measures/problems';
import { byName, captionOf, captionWithName, uniqueName } from '../model';
import type { Model, Named } from '../types';
import { fieldChanges, isListedApart } from './fieldChanges';
import type { Counterparts, FieldChange, ModelChange, Sides } from './types';
import { recordText, type Captioner } from './values';

const PREFIXES: { readonly [H in Held]?: string } = {
  dependency: 'Dependency ',
  commonCause: 'Common cause group ',
  control: 'Control ',
  measure: 'Measure ',
};

function eventsOf(model: Model, held: Held, name: string | undefined, field: string): readonly string[] {
  // One demand, bound or priority can make or end a conflict between any measures.
  if (held === 'control' || held === 'measure') return failuresOf(model.measures);
  if (name === undefined) return [];
  // A common cause is latent only if all of its members are.
  if (field === 'latent') return groupOf(model, name)?.members ?? [name];
  if (held === 'dependency') return dependentsOf(model, name).map((event) => event.name);
  if (held === 'commonCause') return model.commonCauses.get(name)?.members ?? [];
  return held === 'event' ? [name] : [];
}

/** The original's events that need another name: their counterpart's, or one that the new model does not have. */
function renamingFor(before: Model, after: Model, counterparts: Counterparts): Map<string, string> {
  const isTaken = (name: string): boolean => before.events.has(name) || after.events.has(name);
  const renaming = new Map<string, string>();
  for (const name of before.events.keys()) {
    const next =
      counterparts.get(name) ?? (after.events.has(name) ? uniqueName(name, { has: isTaken }) : name);
    if (next !== name) renaming.set(name, next);
  }
  return renaming;
}

/** A law has no name, so only a single one that gives way to another is taken to have changed. */
function lawChanges(before: Model, after: Model): ModelChange[] {
  const only = ({ laws = [] }: Model, other: Model): string[] =>
    laws.filter((law) => !other.laws?.includes(law));
  const [gone, come] = [only(before, after), only(after, before)];
  const change = (kind: ModelChange['kind'], was: string, is: string): ModelChange => ({
    kind,
    subject: 'law',
    names: {},
    caption: 'Law',
    events: { original: failuresOf(before.measures), revised: failuresOf(after.measures) },
    ...(kind === 'changed' ? { field: 'formula', title: 'Formula' } : { field: '', title: '' }),
    affects: 'logic',
    before: was,
    after: is,
  });
  if (gone.length === 1 && come.length === 1) return [change('changed', gone[0]!, come[0]!)];
  return [...come.map((law) => change('added', '', law)), ...gone.map((law) => change('removed', law, ''))];
}

export function changesBetween(before: Model, after: Model, counterparts: Counterparts): ModelChange[] {
  // The edit that renames knows every field that holds a name, so nothing here has to.
  const renaming = renamingFor(before, after, counterparts);
  const aligned = renaming.size > 0 ? renameEvents(before, renaming) : before;
  const formerNames = new Map([...renaming].map(([from, to]) => [to, from]));
  const formerly = (name: string): string => formerNames.get(name) ?? name;
  const captioners: Sides<Captioner> = {
    original: (name) => captionOf(before, formerly(name)),
    revised: (name) => captionOf(after, name),
  };

  const changesOfRecord = (held: Held, was: Named | undefined, is: Named | undefined): ModelChange[] => {
    const [original, revised] = [was && (held === 'event' ? formerly(was.name) : was.name), is?.name];
    const change = (kind: ModelChange['kind'], values: FieldChange): ModelChange => ({
      kind,
      subject: held,
      names: { original, revised },
      caption: `${PREFIXES[held] ?? ''}${captionWithName(is ?? { ...was, name: original! })}`,
      events: {
        original: eventsOf(before, held, original, values.field),
        revised: eventsOf(after, held, revised, values.field),
      },
      ...values,
    });
    if (!was || !is)
      return [
        change(is ? 'added' : 'removed', {
          field: '',
          title: '',
          affects: 'logic',
          before: was ? recordText(held, was, captioners.original) : '',
          after: is ? recordText(held, is, captioners.revised) : '',
        }),
      ];
    const changed = fieldChanges(held, was, is, captioners).map((values) => change('changed', values));
    if (original === revised) return changed;
    const names = {
      field: 'name',
      title: 'Name',
      affects: 'wording',
      before: original!,
      after: is.name,
    } as const;
    return [change('renamed', names), ...changed];
  };

  const ofModel = fieldChanges('model', aligned, after, captioners).map((values): ModelChange => ({
    kind: 'changed',
    subject: 'model',
    names: {},
    caption: 'The model',
    events: { original: [], revised: [] },
    ...values,
  }));
  const ofRecords = fieldsOf('model', after).flatMap((field) => {
    if (!isListedApart(field)) return [];
    if (field.id === 'model.laws') return lawChanges(before, after);
    const [was, is] = [aligned, after].map((model) => {
      const items = valueOf(model, field) as Map<string, Named> | readonly Named[] | undefined;
      return items instanceof Map ? items : byName(items ?? []);
    });
    return [...new Set([...is!.keys(), ...was!.keys()])].flatMap((name) =>
      changesOfRecord(field.holds!, was!.get(name), is!.get(name)),
    );
  });
  return [...ofModel, ...ofRecords];
}
