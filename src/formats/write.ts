import { InputError } from '../model/errors';
import type { Model } from '../model/types';
import { spellList } from '../model/words';
import { writeFaultline } from './faultline/write';
import { extensionOf } from './fileNames';
import { writeGalileo } from './galileo/write';
import { reopeningNotices } from './limits';
import { writeOpenPsa } from './openpsa/write';
import { writeEventTable } from './table/write';
import type { Writing } from './types';

const WRITERS = new Map<string, (model: Model) => Writing>([
  ['.faultline', (model) => ({ text: writeFaultline(model), notices: [] })],
  ['.xml', writeOpenPsa],
  ['.dft', writeGalileo],
  ['.csv', (model) => writeEventTable(model, ',')],
  ['.tsv', (model) => writeEventTable(model, '\t')],
]);

export const MODEL_EXTENSIONS = [...WRITERS.keys()];

/** The model in the format that the file's extension names. Refuses to lose what would change a result. */
export function writeModel(model: Model, file: string): Writing {
  const write = WRITERS.get(extensionOf(file));
  if (!write)
    throw new InputError(`A model can be written to ${spellList(MODEL_EXTENSIONS)} files.`, { file });
  const { text, notices } = write(model);
  return { text, notices: [...notices, ...reopeningNotices(text)] };
}
