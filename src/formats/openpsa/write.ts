import { groupOf } from '../../model/commonCause';
import { InputError } from '../../model/errors';
import { dependentsOf } from '../../model/graph';
import { DEFAULT_MISSION_TIME, eventNamed, isFault, isLatent, uniqueName } from '../../model/model';
import { EVENT_MODELS } from '../../model/probability';
import { homeTreesOf, namedTreesOf } from '../../model/trees';
import type { CommonCauseGroup, Gate, Model, Probability, TreeEvent } from '../../model/types';
import { extrasOf, plainConnective, writeExtras, type Extras } from '../extras';
import { identifiersFor } from '../identifiers';
import { caution, listNames, quote, remark } from '../notices';
import { refuseUnfinished, SOURCED_TREE, type Carried } from '../omissions';
import type { Notice, Writing } from '../types';
import { escapeXml } from '../xml/escape';
import { EXTRAS_ATTRIBUTE, LATENT_ATTRIBUTE, writableLabel } from './elements';
import { MODEL_TAGS } from './expressions';
import { measureAttributes } from './measures';
import { GROUP_MODELS } from './quantities';

export const OPEN_PSA_CARRIES: Carried = {
  ...SOURCED_TREE,
  model: [
    'title',
    'description',
    'revision',
    'missionTime',
    'events',
    'dependencies',
    'commonCauses',
    'controls',
    'laws',
    'measures',
    'trees',
  ],
  control: ['name', 'label', 'note', 'type', 'values', 'min', 'max', 'unit'],
  measure: ['name', 'label', 'note', 'fails', 'when', 'demands', 'over'],
  tree: ['name', 'top', 'label', 'group'],
  dependency: ['name', 'label', 'note', 'independent'],
  commonCause: ['name', 'label', 'note', 'source', 'model', 'members', 'factors', 'probability'],
};

type Part = TreeEvent | CommonCauseGroup;
type Attributes = Record<string, string | number | undefined>;

const MISSION_TIME = 'mission-time';

function isIdentifier(name: string): boolean {
  return /^[A-Za-z_][\w-]*$/.test(name) && !name.includes('--') && !name.endsWith('-');
}

/** An element, with each line of its children indented. */
function element(tag: string, attributes: Attributes = {}, children: readonly string[] = []): string {
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined);
  const head = tag + given.map(([name, value]) => ` ${name}="${escapeXml(String(value))}"`).join('');
  if (children.length === 0) return `<${head}/>`;
  return `<${head}>\n  ${children.join('\n').replaceAll('\n', '\n  ')}\n</${tag}>`;
}

function float(value: number): string {
  return element('float', { value });
}

/** The label and attributes that open a definition. A label that XML would alter is kept among the extras too. */
function description({ label, ...extras }: Extras, attributes: Attributes = {}): string[] {
  const written = writableLabel(label ?? '');
  const exact = written && written === label ? undefined : label;
  const all = Object.entries({ ...attributes, [EXTRAS_ATTRIBUTE]: writeExtras({ ...extras, label: exact }) });
  const given = all.flatMap(([name, value]) =>
    value === undefined ? [] : element('attribute', { name, value }),
  );
  return [
    ...(written ? [`<label>${escapeXml(written)}</label>`] : []),
    ...(given.length > 0 ? [element('attributes', {}, given)] : []),
  ];
}

/** SCRAM's XOR takes two operands. Halving keeps the nesting shallow. */
function xor(operands: readonly string[]): string {
  if (operands.length === 1) return operands[0]!;
  const half = operands.length >> 1;
  return element('xor', {}, [xor(operands.slice(0, half)), xor(operands.slice(half))]);
}

class Writer {
  readonly ids: ReadonlyMap<string, string>;
  private readonly dependencyIds: ReadonlyMap<string, string>;
  private readonly groupIds: ReadonlyMap<string, string>;

  constructor(private readonly model: Model) {
    this.ids = identifiersFor(model.events.keys(), isIdentifier);
    this.dependencyIds = identifiersFor(model.dependencies.keys(), isIdentifier);
    this.groupIds = identifiersFor(model.commonCauses.keys(), isIdentifier);
  }

  document(): string {
    const { title, description: about, revision, missionTime, events, trees = [] } = this.model;
    // A group defines its members, so it stands where the first of them would.
    const parts = new Set([...events.values()].map((event) => groupOf(this.model, event.name) ?? event));
    const dependencies = [...this.model.dependencies.values()].flatMap(({ name, label, note }) => {
      const id = this.dependencyIds.get(name)!;
      const isPlain = id === name && label === undefined && note === undefined;
      return isPlain || dependentsOf(this.model, name).length === 0 ? [] : { id, name, label, note };
    });
    const heading = {
      label: title,
      description: about,
      revision,
      ...(dependencies.length > 0 && { dependencies }),
      ...(trees.length > 0 && { trees: [...trees] }),
    };
    // As a parameter, the mission time holds in other tools without a flag.
    const time = element('define-parameter', { name: MISSION_TIME, unit: 'hours' }, [
      ...description({ missionTime }),
      float(missionTime),
    ]);
    const root = element('opsa-mef', {}, [
      ...description(heading, measureAttributes(this.model, this.ids)),
      ...this.faultTrees([...parts]),
      ...(missionTime === DEFAULT_MISSION_TIME ? [] : [element('model-data', {}, [time])]),
    ]);
    return `<?xml version="1.0" encoding="UTF-8"?>\n${root}\n`;
  }

  /** With named trees, each tree holds its gates, and the other events follow them all. */
  private faultTrees(parts: readonly Part[]): string[] {
    const { model } = this;
    const named = namedTreesOf(model);
    const define = (part: Part): string => ('kind' in part ? this.event(part) : this.group(part));
    if (named.size === 0) {
      const name = identifiersFor([model.title], isIdentifier).get(model.title);
      return [element('define-fault-tree', { name }, parts.map(define))];
    }
    const homes = homeTreesOf(model);
    // In the order of their tops, so that the goals reopen in the same order.
    const tops = [...model.events.keys()].filter((name) => homes.get(name) === name);
    const held = new Map(tops.map((top) => [top, [] as string[]]));
    const [groups, data] = [[] as string[], [] as string[]];
    for (const part of parts) {
      const list = !('kind' in part)
        ? groups
        : part.kind === 'gate'
          ? held.get(homes.get(part.name)!)!
          : data;
      list.push(define(part));
    }
    const taken = new Set([...named.values()].map(({ name }) => name));
    const names = tops.map((top) => {
      const name = named.get(top)?.name ?? uniqueName(top, taken);
      taken.add(name);
      return name;
    });
    const ids = identifiersFor(names, isIdentifier);
    const trees = tops.map((top, i) =>
      element('define-fault-tree', { name: ids.get(names[i]!) }, [
        ...description({ label: writableLabel(named.get(top)?.label ?? '') || undefined }),
        ...held.get(top)!,
      ]),
    );
    return [...trees, ...groups, element('model-data', {}, data)];
  }

  private event(event: TreeEvent): string {
    const name = this.ids.get(event.name)!;
    const { kind, ...extras } = { ...extrasOf(event, name), source: event.source };
    switch (event.kind) {
      case 'gate':
        return element('define-gate', { name }, [
          ...description({
            ...extras,
            ...(event.type === 'xor' && event.inputs.length > 2 && { type: 'xor' }),
          }),
          this.formula(event),
        ]);
      case 'house':
        return element('define-house-event', { name }, [
          ...description(extras),
          element('constant', { value: String(event.state) }),
        ]);
      case 'dependent':
        return element(
          'define-basic-event',
          { name },
          description(extras, {
            dependency: this.dependencyIds.get(event.dependency),
            'independent-event': this.ids.get(this.model.dependencies.get(event.dependency)!.independent!),
            'covered-event': this.ids.get(event.covered!),
          }),
        );
      default:
        return element('define-basic-event', { name }, [
          ...description(extras, { flavor: kind, [LATENT_ATTRIBUTE]: event.latent ? 'true' : undefined }),
          ...(event.probability ? [this.expression(event.probability)] : []),
        ]);
    }
  }

  private reference(name: string): string {
    const { kind } = eventNamed(this.model, name);
    return element(kind === 'gate' ? kind : kind === 'house' ? 'house-event' : 'basic-event', {
      name: this.ids.get(name),
    });
  }

  private formula(gate: Gate): string {
    const operands = gate.inputs.map((input) => this.reference(input));
    const { type, k } = plainConnective(gate, operands.length);
    if (type === 'xor' || (type === 'or' && operands.length === 1)) return xor(operands);
    return element(type, { min: k }, operands);
  }

  private expression(probability: Probability): string {
    if (probability.model === 'fixed') return float(probability.value);
    const values: Record<string, unknown> = { ...probability };
    const missionTime =
      this.model.missionTime === DEFAULT_MISSION_TIME
        ? element('system-mission-time')
        : element('parameter', { name: MISSION_TIME });
    return element(MODEL_TAGS[probability.model], {}, [
      ...EVENT_MODELS[probability.model].parameters.map(({ key, range }) =>
        range === 'flag' ? element('bool', { value: String(values[key] === 1) }) : float(Number(values[key])),
      ),
      probability.time === undefined ? missionTime : float(probability.time),
    ]);
  }

  private group({
    name,
    label,
    note,
    source,
    model,
    members,
    probability,
    factors,
  }: CommonCauseGroup): string {
    if (!probability)
      throw new InputError(
        `Open-PSA cannot hold the common cause group ${quote(name)} until it has a probability.`,
      );
    const id = this.groupIds.get(name)!;
    const details = members.flatMap((member) => {
      const event = eventNamed(this.model, member);
      const extras = {
        ...extrasOf(event, this.ids.get(member)!),
        source: event.source,
        probability: isFault(event) ? event.probability : undefined,
        latent: isLatent(event) || undefined,
      };
      return writeExtras(extras) ? { id: this.ids.get(member)!, ...extras } : [];
    });
    const firstLevel = members.length - factors.length + 1;
    return element('define-CCF-group', { name: id, model: GROUP_MODELS[model] }, [
      ...description({
        name: id === name ? undefined : name,
        label,
        note,
        source,
        members: details.length > 0 ? details : undefined,
      }),
      element(
        'members',
        {},
        members.map((member) => this.reference(member)),
      ),
      element('distribution', {}, [this.expression(probability)]),
      element(
        'factors',
        {},
        factors.map((factor, i) => element('factor', { level: firstLevel + i }, [float(factor)])),
      ),
    ]);
  }
}

/** Open-PSA that SCRAM validates and solves to the same numbers, and that reopens as the same model. */
export function writeOpenPsa(model: Model): Writing {
  refuseUnfinished(model, 'Open-PSA');
  const writer = new Writer(model);
  const text = writer.document();
  const notices: Notice[] = [];
  const mapped = [...writer.ids].filter(([name, id]) => name !== id).map(([name]) => name);
  if (mapped.length > 0)
    notices.push(
      remark(
        `Names that Open-PSA forbids were replaced, and come back when Faultline opens the file: ${listNames(mapped)}.`,
      ),
    );
  if ([...model.events.values()].some(({ kind }) => kind === 'dependent'))
    notices.push(
      caution(
        'Conflicts are written as attributes. Faultline reads them, but other tools see each dependent event as a basic event with no probability.',
      ),
    );
  if (model.measures?.length)
    notices.push(
      caution(
        'Measures, controls and laws are written as attributes. Faultline reads them, but other tools will not see that one measure overrules another, and so may miss cut sets and give too low a probability.',
      ),
    );
  return { text, notices };
}
