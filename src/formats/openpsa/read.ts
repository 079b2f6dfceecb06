import { compact } from '../../model/edits/basics';
import { DEFAULT_MISSION_TIME, type ModelParts } from '../../model/model';
import type { Dependency, TreeEvent } from '../../model/types';
import { spellList } from '../../model/words';
import { Draft } from '../draft';
import { stemOf } from '../fileNames';
import { caution, quote, remark } from '../notices';
import { parseNumber } from '../numbers';
import { latencyIn } from '../truth';
import type { Notice, OnProgress, Reading, TextFile } from '../types';
import { errorAt, parseXml, placeOf, type XmlElement } from '../xml/parse';
import { Definitions, ROOT, type Definition } from './definitions';
import {
  argumentsOf,
  booleanOf,
  CONFLICT_ATTRIBUTES,
  describe,
  isConstant,
  LATENT_ATTRIBUTE,
} from './elements';
import { Expressions } from './expressions';
import { Formulas } from './formulas';
import { addMeasures } from './measures';
import type { HistogramReading } from './operations';
import { QuantityReader } from './quantities';
import { addNamedTrees } from './trees';
import { unusedNotice } from './unused';

const unsetHouses = (names: string): Notice =>
  caution(`House events with no state were taken as false: ${names}.`);
const ignoredProbabilities = (names: string): Notice =>
  remark(`A dependent event has no probability, so the one given was left out, for ${names}.`);

const SCRIPTS = new Map([
  ['scram', 'a SCRAM configuration'],
  ['xfta', 'an XFTA script'],
]);

function rootOf(file: TextFile, onProgress: OnProgress): XmlElement {
  const root = parseXml(file, { onProgress });
  if (root.tag === 'opsa-mef' || root.tag === 'open-psa') return root;
  const kind = SCRIPTS.get(root.tag);
  const hint = kind ? ` This looks like ${kind}; open the files that it lists.` : '';
  throw errorAt(root, `This is not an Open-PSA model: its root is <${root.tag}>, not <opsa-mef>.${hint}`);
}

/** Open-PSA leaves the mission time to the tool. We write ours as a marked parameter. */
function missionTimeOf(parameters: readonly Definition[]): number {
  const marked = parameters.find(({ extras }) => extras.missionTime !== undefined);
  const value = marked && argumentsOf(marked.element, 1)[0]!.attributes.value;
  return parseNumber(value ?? '') ?? DEFAULT_MISSION_TIME;
}

function headingOf(roots: readonly XmlElement[], trees: readonly XmlElement[]): ModelParts {
  const subjects = [...roots, ...(trees.length === 1 ? trees : [])];
  const { description, revision } = describe(roots[0]!).extras;
  const title =
    subjects.map((subject) => describe(subject).label).find((label) => label !== undefined) ??
    subjects.map((subject) => subject.attributes.name?.trim()).find(Boolean) ??
    stemOf(roots[0]!.file);
  return compact({ title, description, revision });
}

function isDependent(definition: Definition): boolean {
  const { attributes, element, name, type } = definition;
  const missing = CONFLICT_ATTRIBUTES.filter((attribute) => !attributes.get(attribute));
  if (!CONFLICT_ATTRIBUTES.some((attribute) => attributes.has(attribute))) return false;
  if (type !== 'basic-event')
    throw errorAt(
      element,
      `${quote(name)} has the attributes of a dependent event, but is not a basic event.`,
    );
  if (missing.length > 0)
    throw errorAt(
      element,
      `The dependent event ${quote(name)} lacks ${spellList(missing.map(quote))} among its attributes.`,
    );
  return true;
}

/** Reads the Open-PSA Model Exchange Format. The files make one model. */
export function readOpenPsa(files: readonly TextFile[], onProgress?: OnProgress): Reading {
  const roots = files.map((file, i) =>
    rootOf(file, (share) => onProgress?.((0.6 * (i + share)) / files.length)),
  );
  const definitions = new Definitions(roots);
  const { all, events } = definitions;
  const draft = new Draft(files[0]!.name);
  const parameters = all.filter(({ type }) => type === 'parameter');
  const missionTime = missionTimeOf(parameters);
  const evaluator = (reading: HistogramReading): Expressions =>
    new Expressions(definitions.parameters, parameters, missionTime, reading);
  // Few files need the second.
  const evaluators: Partial<Record<HistogramReading, Expressions>> = { SCRAM: evaluator('SCRAM') };
  const quantities = new QuantityReader(
    draft,
    (reading) => (evaluators[reading] ??= evaluator(reading)),
    events,
  );
  const formulas = new Formulas(draft, events, all);
  const dependents: Definition[] = [];

  function leafFor(definition: Definition): TreeEvent {
    const { element, name, label, extras, attributes } = definition;
    const words = { name, label, note: extras.note, source: extras.source };
    const [value] = argumentsOf(element, 0, 1);
    if (definition.type === 'house-event') {
      if (!value) draft.collector.add(unsetHouses, name);
      else if (!isConstant(value))
        throw errorAt(value, `The house event ${quote(name)} takes a <constant>, not <${value.tag}>.`);
      return { kind: 'house', ...words, state: value !== undefined && booleanOf(value) };
    }
    const kind = extras.kind ?? (attributes.get('flavor') === 'undeveloped' ? 'undeveloped' : 'basic');
    // A member of a group has no definition of its own in which to hold a probability.
    const kept = element.tag === 'define-basic-event' ? undefined : extras.probability;
    const probability = value ? quantities.probability(value, definition) : kept;
    const latent = latencyIn(attributes.get(LATENT_ATTRIBUTE) ?? '') ?? extras.latent;
    return { kind, ...words, probability, latent: latent || undefined };
  }

  all.forEach((definition, i) => {
    if (i % 5000 === 0) onProgress?.(0.6 + (0.4 * i) / all.length);
    const { type, element, name } = definition;
    if (isDependent(definition)) {
      // It keeps its place in the order; what it names may be used only by a later gate.
      draft.addEvent({ kind: 'basic', name }, placeOf(element));
      dependents.push(definition);
    } else if (type === 'gate') formulas.addGate(definition);
    else if (type === 'CCF-group') quantities.addGroup(definition);
    else if (type !== 'parameter') draft.addEvent(compact(leafFor(definition)), placeOf(element));
  });
  formulas.addImpliedEvents();
  quantities.tellOfReplaced();

  const kept = new Map(
    roots.flatMap((root) => describe(root).extras.dependencies ?? []).map((item) => [item.id, item]),
  );
  for (const definition of dependents) {
    const { element, name, label, extras, attributes } = definition;
    const eventAt = (attribute: string): string => {
      const reference = attributes.get(attribute)!;
      const found = formulas.find(reference, definition);
      if (found !== undefined) return found;
      throw errorAt(
        element,
        `The ${attribute} of ${quote(name)} is ${quote(reference)}, which is not defined.`,
      );
    };
    const id = attributes.get('dependency')!;
    const details = kept.get(id);
    const dependency: Dependency = compact({
      name: details?.name ?? id,
      label: details?.label,
      note: details?.note,
      independent: eventAt('independent-event'),
    });
    draft.mentionDependency(dependency, placeOf(element));
    const covered = eventAt('covered-event');
    draft.events.set(
      name,
      compact({
        kind: 'dependent',
        name,
        label,
        note: extras.note,
        source: extras.source,
        dependency: dependency.name,
        covered,
      }),
    );
    if (argumentsOf(element, 0, 1).length > 0) draft.collector.add(ignoredProbabilities, name);
  }

  addMeasures(draft, roots, (reference) => formulas.find(reference, { scope: ROOT }));
  addNamedTrees(draft, roots, definitions);
  draft.notices.push(...unusedNotice(roots, definitions));
  return draft.finish({ ...headingOf(roots, definitions.faultTrees), missionTime });
}
