import { compact } from '../../model/edits/basics';
import { InputError, placed, type Place } from '../../model/errors';
import type { TreeEvent } from '../../model/types';
import { counted } from '../../model/words';
import { Draft } from '../draft';
import { baseName, extensionOf, stemOf } from '../fileNames';
import { caution, dataCaution, quote, remark } from '../notices';
import type { Notice, Reading, TextFile } from '../types';
import { readDescriptions, readEventData, type EventData } from './data';
import { readLogic } from './logic';

const CONSTANTS = new Map([
  ['<TRUE>', 'T'],
  ['<FALSE>', 'F'],
  ['<PASS>', 'I'],
]);

const danglingTransfers = (names: string): Notice =>
  caution(`Transfers to trees that are not in the file were taken as undeveloped events: ${names}.`);
const unquantified = (names: string): Notice =>
  dataCaution(`The .BEI file gives no probability for ${names}.`);
const frequencies = (names: string): Notice =>
  dataCaution(`A value above 1 is a frequency, so there is no probability for ${names}.`);
const ignored = (names: string): Notice =>
  caution(`Events that SAPHIRE is set to ignore were taken out of their gates: ${names}.`);

/** Reads SAPHIRE's flat files: the logic of `.FTL` files, with the numbers and descriptions of their companions. */
export function readSaphire(logicFiles: readonly TextFile[], companions: readonly TextFile[]): Reading {
  const { project, gates, tops, transfers, openEnds } = readLogic(logicFiles);
  const ofType = (extension: string): TextFile[] =>
    companions.filter(({ name }) => extensionOf(name) === extension);
  const data = new Map<string, EventData>(ofType('.bei').flatMap((file) => [...readEventData(file)]));
  const eventLabels = new Map(ofType('.bed').flatMap(readDescriptions));
  const gateLabels = new Map(ofType('.gtd').flatMap(readDescriptions));
  const hasData = ofType('.bei').length > 0;
  const file = logicFiles[0]!.name;
  const draft = new Draft(file);
  const leaves = new Map<string, Place>();
  const negations = new Map<string, { input: string; place: Place }>();
  const typeOf = (name: string): string | undefined => CONSTANTS.get(name) ?? data.get(name)?.type;

  function gateBehind(transfer: string): string | undefined {
    const tree = transfers.get(transfer);
    return tree === undefined || gates.has(tree) ? tree : tops.get(tree);
  }

  function inputFor(word: string, place: Place): string[] {
    const isNegated = word.startsWith('/');
    const plain = isNegated ? word.slice(1) : word;
    const name = gates.has(plain) ? plain : (gateBehind(plain) ?? plain);
    if (!gates.has(name) && typeOf(name) === 'I') {
      draft.collector.add(ignored, name);
      return [];
    }
    if (name === '' || name.startsWith('/')) throw new InputError(`${quote(word)} is not a name.`, place);
    if (!gates.has(name) && !leaves.has(name)) leaves.set(name, place);
    if (isNegated && !negations.has(word)) negations.set(word, { input: name, place });
    return [isNegated ? word : name];
  }

  function leafFor(name: string): TreeEvent {
    const label = eventLabels.get(name) || gateLabels.get(name) || undefined;
    const type = typeOf(name);
    if (type === 'T' || type === 'F') return { kind: 'house', name, label, state: type === 'T' };
    const kind = transfers.has(name) ? 'undeveloped' : 'basic';
    if (kind === 'undeveloped') draft.collector.add(danglingTransfers, name);
    const value = data.get(name)?.probability;
    if (value !== undefined && value <= 1)
      return { kind, name, label, probability: { model: 'fixed', value } };
    if (hasData) draft.collector.add(value === undefined ? unquantified : frequencies, name);
    return { kind, name, label };
  }

  for (const { name, type, k, inputs, place } of gates.values()) {
    const label = gateLabels.get(name) || eventLabels.get(name) || undefined;
    draft.addEvent(
      compact({
        kind: 'gate',
        name,
        label,
        type,
        k,
        inputs: inputs.flatMap((input) => inputFor(input, place)),
      }),
      place,
    );
  }
  for (const [name, { input, place }] of negations)
    draft.addEvent({ kind: 'gate', name, type: 'not', inputs: [input] }, place);
  for (const [name, place] of leaves) draft.addEvent(compact(leafFor(name)), data.get(name)?.place ?? place);

  for (const place of openEnds)
    draft.notices.push(
      caution(
        placed(
          'The last tree has no ^EOS, so the file may have been cut short. A gate that was lost reads as a basic event.',
          place,
        ),
      ),
    );
  const unused = [...data.keys()].filter((name) => !draft.events.has(name) && !name.startsWith('<')).length;
  if (unused > 0)
    draft.notices.push(
      remark(
        `Read but not used: ${counted(unused, 'event')} of the .BEI file that no gate refers to. This does not change any result.`,
      ),
    );
  if (!hasData)
    draft.notices.push(
      dataCaution(
        `There are no probabilities, because no .BEI file was opened together with ${baseName(file)}.`,
      ),
    );
  return draft.finish({ title: project || stemOf(file) });
}
