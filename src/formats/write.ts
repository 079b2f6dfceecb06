import { InputError } from '../model/errors';
import type { Model } from '../model/types';
import { spellList } from '../model/words';
import { CODECS } from './codecs';
import { extensionOf } from './fileNames';
import { reopeningNotices } from './limits';
import { omissions } from './omissions';
import { FORMATS, OUTPUTS } from './registry';
import type { Writing } from './types';

export const MODEL_EXTENSIONS: readonly string[] = OUTPUTS.map(({ extension }) => extension);

/** The model in the format that the file's extension names. Refuses to lose what would change a result. */
export function writeModel(model: Model, file: string): Writing {
  const output = OUTPUTS.find(({ extension }) => extension === extensionOf(file));
  if (!output)
    throw new InputError(`A model can be written to ${spellList(MODEL_EXTENSIONS)} files.`, { file });
  const { write, carries = {} } = CODECS[output.format];
  const { text, notices } = write!(model, output.extension);
  const leftOut = carries === 'everything' ? [] : omissions(model, FORMATS[output.format].title, carries);
  return { text, notices: [...leftOut, ...notices, ...reopeningNotices(text)] };
}
