import { compact } from '../../model/edits/basics';
import { InputError, type Place } from '../../model/errors';
import type { TreeEvent } from '../../model/types';
import { counted } from '../../model/words';
import { Draft } from '../draft';
import { baseName, extensionOf, stemOf } from '../fileNames';
import { addGateSets } from '../namedTrees';
import { caution, dataCaution, listNames, quote, remark } from '../notices';
import { caseless } from '../spellings';
import type { Notice, Reading, TextFile } from '../types';
import { quantify } from './calculation';
import { readEventData, type EventData } from './data';
import { readDescriptions, type Description } from './descriptions';
import { readLogic } from './logic';
import { chooseRow, settingOf } from './phases';

const CONSTANTS = new Map([
  ['<true>', 'T'],
  ['<false>', 'F'],
  ['<pass>', 'I'],
]);

const danglingTransfers = (names: string): Notice =>
  caution(`Transfers to trees that are not in the file were taken as undeveloped events: ${names}.`);
const unquantified = (names: string): Notice =>
  dataCaution(`The .BEI file gives no probability for ${names}.`);
const ignored = (names: string): Notice =>
  caution(`Events that SAPHIRE is set to ignore were taken out of their gates: ${names}.`);
const setGates = (names: string): Notice =>
  caution(`The .BEI file sets gates to true, false or ignored, but their logic was kept: ${names}.`);

function labelsOf(descriptions: readonly Description[]): Map<string, string> {
  return new Map(descriptions.filter(({ text }) => text).map(({ name, text }) => [caseless(name), text]));
}

/** Reads SAPHIRE's flat files: the logic of `.FTL` files, with the numbers and descriptions of their companions. */
export function readSaphire(logicFiles: readonly TextFile[], companions: readonly TextFile[]): Reading {
  const { project, isProjectATree, gates, trees, transfers, comments, notices } = readLogic(logicFiles);
  const ofType = (extension: string): TextFile[] =>
    companions.filter(({ name }) => extensionOf(name) === extension);
  const described = (extension: string): Description[] =>
    ofType(extension).flatMap((file) => readDescriptions(file, project));
  const { data, notices: dataNotices } = readEventData(ofType('.bei'));
  const [ofEvents, ofGates] = [described('.bed'), described('.gtd')];
  const [eventLabels, gateLabels] = [labelsOf(ofEvents), labelsOf(ofGates)];
  const hasData = ofType('.bei').length > 0;
  const file = logicFiles[0]!.name;
  const draft = new Draft(file);
  const { collector } = draft;
  const leaves = new Map<string, Place>();
  const negations = new Map<string, { input: string; place: Place }>();
  /** Every name in the logic, without case. */
  const mentioned = new Set([...gates.keys(), ...transfers.keys()].map(caseless));
  const chosen = new Map<string, EventData>();

  function rowOf(name: string): EventData | undefined {
    const rows = data.get(caseless(name));
    if (rows && !chosen.has(name)) chosen.set(name, chooseRow(name, rows, collector));
    return chosen.get(name);
  }

  const settingFor = (name: string): string | undefined =>
    CONSTANTS.get(caseless(name)) ?? settingOf(rowOf(name));

  function inputFor(word: string, place: Place): string[] {
    const isNegated = word.startsWith('/');
    const plain = isNegated ? word.slice(1) : word;
    const name = gates.has(plain) ? plain : (transfers.get(plain) ?? plain);
    mentioned.add(caseless(plain));
    if (!gates.has(name) && settingFor(name) === 'I') {
      collector.add(ignored, name);
      return [];
    }
    if (name === '' || name === '=' || name.startsWith('/'))
      throw new InputError(`${quote(word)} is not a name.`, place);
    if (!gates.has(name) && !leaves.has(name)) leaves.set(name, place);
    if (isNegated && !negations.has(word)) negations.set(word, { input: name, place });
    return [isNegated ? word : name];
  }

  function leafFor(name: string): TreeEvent {
    const label = eventLabels.get(caseless(name)) ?? gateLabels.get(caseless(name));
    const setting = settingFor(name);
    if (setting) return { kind: 'house', name, label, state: setting === 'T' };
    const kind = transfers.has(name) ? 'undeveloped' : 'basic';
    if (kind === 'undeveloped') collector.add(danglingTransfers, name);
    const row = rowOf(name);
    if (!row && hasData) collector.add(unquantified, name);
    return { kind, name, label, ...(row && quantify(name, row, collector)) };
  }

  for (const { name, type, k, inputs: words, place } of gates.values()) {
    const key = caseless(name);
    const label = gateLabels.get(key) ?? eventLabels.get(key) ?? comments.get(key);
    const inputs = words.flatMap((word) => inputFor(word, place));
    if (data.get(key)?.some(settingOf)) collector.add(setGates, name);
    draft.addEvent(compact({ kind: 'gate', name, label, type, k, inputs }), place);
  }
  for (const [name, { input, place }] of negations)
    draft.addEvent({ kind: 'gate', name, type: 'not', inputs: [input] }, place);
  for (const [name, place] of leaves) draft.addEvent(compact(leafFor(name)), rowOf(name)?.place ?? place);
  addGateSets(draft, trees);

  // SAPHIRE exports its own constants, such as <INIT>, with every project.
  const isUnused = (name: string): boolean => !mentioned.has(caseless(name)) && !name.startsWith('<');
  const unused = [...data.keys()].filter(isUnused).length;
  const strangers = new Set([...ofEvents, ...ofGates].map(({ name }) => name).filter(isUnused));
  draft.notices.push(...notices, ...dataNotices);
  if (unused > 0)
    draft.notices.push(
      remark(
        `Read but not used: ${counted(unused, 'event')} of the .BEI file that no gate refers to. This does not change any result.`,
      ),
    );
  if (strangers.size > 0)
    draft.notices.push(
      remark(`Descriptions of names that no tree holds were left out: ${listNames(strangers)}.`),
    );
  if (!hasData)
    draft.notices.push({
      ...dataCaution(
        `There are no probabilities, because no .BEI file was opened together with ${baseName(file)}.`,
      ),
      lacksData: true,
    });
  return draft.finish({ title: (!isProjectATree && project) || stemOf(file) });
}
