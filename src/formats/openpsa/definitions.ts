import { InputError } from '../../model/errors';
import { MAX_EVENTS } from '../../model/soundness';
import { definedTwice } from '../draft';
import { quote } from '../notices';
import { errorAt, placeOf, type XmlElement } from '../xml/parse';
import { contentOf, describe, required, type Description } from './elements';

export type EventTag = 'gate' | 'basic-event' | 'house-event';

/** The fault tree and components around a definition. */
export interface Scope {
  readonly path: string;
  readonly isPrivate: boolean;
  readonly parent?: Scope;
}

export interface Definition extends Description {
  readonly type: EventTag | 'parameter' | 'CCF-group';
  /** As the file knows it: qualified by its scope if private. */
  readonly id: string;
  /** As the model knows it. */
  readonly name: string;
  readonly element: XmlElement;
  readonly scope: Scope;
}

export const ROOT: Scope = { path: '', isPrivate: false };

const DEFINED_TYPES = new Map<string, Definition['type']>([
  ['define-gate', 'gate'],
  ['define-basic-event', 'basic-event'],
  ['define-house-event', 'house-event'],
  ['define-parameter', 'parameter'],
  ['define-CCF-group', 'CCF-group'],
]);

/** Parts of the standard that say nothing about a fault tree's own logic, or that are not applied. */
const SET_ASIDE =
  /^(include|define-(event-tree|initiating-event(-group)?|consequence(-group)?|rule|alignment|substitution|extern-(library|function)))$/;

function qualified({ path }: Scope, name: string): string {
  return path ? `${path}.${name}` : name;
}

function isPrivate(element: XmlElement, scope: Scope): boolean {
  const role = element.attributes.role?.trim();
  if (role === undefined) return scope.isPrivate;
  if (role !== 'private' && role !== 'public')
    throw errorAt(element, `The role ${quote(role)} is neither "private" nor "public".`);
  return role === 'private';
}

/** One kind of name. Gates, basic events and house events are one kind. */
export class Names {
  private readonly byId = new Map<string, Definition>();
  private readonly byPath = new Map<string, Definition>();

  constructor(private readonly noun: string) {}

  get size(): number {
    return this.byId.size;
  }

  add(definition: Definition): void {
    const { id, element, scope } = definition;
    const path = qualified(scope, required(element, 'name'));
    const first = this.byId.get(id) ?? this.byPath.get(path);
    if (first) throw definedTwice(`The ${this.noun} ${quote(id)}`, placeOf(element), placeOf(first.element));
    this.byId.set(id, definition);
    this.byPath.set(path, definition);
  }

  /** As SCRAM looks: in the reference's own scope, then among public names and full paths. Then outwards. */
  find(reference: string, scope: Scope, type?: string): Definition | undefined {
    const candidates = [
      this.byPath.get(qualified(scope, reference)),
      this.byId.get(reference),
      this.byPath.get(reference),
    ];
    for (let outer = scope.parent; outer; outer = outer.parent)
      candidates.push(this.byPath.get(qualified(outer, reference)));
    return candidates.find((found) => found && (type === undefined || found.type === type));
  }
}

/** Everything that a set of files defines, before any reference is followed. */
export class Definitions {
  readonly events = new Names('event');
  readonly parameters = new Names('parameter');
  /** In the order of the files. A group is followed by the members that it alone defines. */
  readonly all: Definition[] = [];
  readonly faultTrees: XmlElement[] = [];
  /** The names of the gates that each fault tree defines, in its components too. */
  readonly gatesIn = new Map<XmlElement, string[]>();
  readonly setAside: XmlElement[] = [];

  constructor(roots: readonly XmlElement[]) {
    for (const root of roots) this.collect(root, ROOT);
    const defined = this.all.splice(0);
    for (const definition of defined) {
      this.all.push(definition);
      if (definition.type === 'CCF-group') this.defineMembers(definition);
    }
  }

  private collect(container: XmlElement, scope: Scope): void {
    for (const element of contentOf(container)) {
      const { tag } = element;
      const type = DEFINED_TYPES.get(tag);
      if (type) this.define(type, element, scope, describe(element));
      else if (tag === 'model-data') this.collect(element, scope);
      else if (tag === 'define-fault-tree' || tag === 'define-component') {
        if (tag === 'define-fault-tree') this.faultTrees.push(element);
        const path = qualified(scope, required(element, 'name'));
        const first = this.all.length;
        this.collect(element, { path, isPrivate: isPrivate(element, scope), parent: scope });
        if (tag === 'define-fault-tree')
          this.gatesIn.set(
            element,
            this.all.slice(first).flatMap((it) => (it.type === 'gate' ? it.name : [])),
          );
      } else if (SET_ASIDE.test(tag)) this.setAside.push(element);
      else
        throw errorAt(
          element,
          `<${tag}> is not an Open-PSA definition, and cannot stand in <${container.tag}>.`,
        );
    }
  }

  private define(
    type: Definition['type'],
    element: XmlElement,
    scope: Scope,
    description: Description,
  ): void {
    const local = required(element, 'name');
    const id = isPrivate(element, scope) ? qualified(scope, local) : local;
    const definition = { type, id, name: description.extras.name ?? id, element, scope, ...description };
    this.all.push(definition);
    if (type === 'parameter') this.parameters.add(definition);
    else if (type !== 'CCF-group') this.events.add(definition);
    if (this.events.size > MAX_EVENTS)
      throw new InputError(`The model has over ${MAX_EVENTS} events, which is the limit.`, placeOf(element));
  }

  /** The standard has a group define its members. Some tools define them beforehand as well. */
  private defineMembers(group: Definition): void {
    const kept = new Map(group.extras.members?.map((member) => [member.id, member]));
    for (const member of membersOf(group)) {
      const id = required(member, 'name');
      if (this.events.find(id, group.scope)) continue;
      const extras = kept.get(id) ?? {};
      const label = kept.get(id)?.label;
      this.define('basic-event', member, group.scope, { label, attributes: new Map(), extras });
    }
  }
}

export function membersOf(group: Definition): XmlElement[] {
  const members = group.element.children.filter(({ tag }) => tag === 'members').flatMap(contentOf);
  const stranger = members.find(({ tag }) => tag !== 'basic-event' && tag !== 'event');
  if (stranger) throw errorAt(stranger, `A common cause group cannot have <${stranger.tag}> as a member.`);
  return members;
}
