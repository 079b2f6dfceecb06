import { InputError } from '../model/errors';
import type { Model } from '../model/types';
import { writeFaultline } from './faultline/write';
import { extensionOf } from './fileNames';
import { joinWords } from './notices';
import type { Writing } from './types';

const WRITERS = new Map<string, (model: Model) => Writing>([
  ['.faultline', (model) => ({ text: writeFaultline(model), notices: [] })],
]);

/** The model in the format that the file's extension names. Refuses to lose what would change a result. */
export function writeModel(model: Model, file: string): Writing {
  const write = WRITERS.get(extensionOf(file));
  if (!write)
    throw new InputError(`A model can be written to ${joinWords([...WRITERS.keys()])} files.`, { file });
  return write(model);
}
