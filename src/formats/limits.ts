import { InputError } from '../model/errors';

const MEGABYTE = 1024 * 1024;

export const MAX_FILE_BYTES = 50 * MEGABYTE;

/** Readers may recurse on nesting within a file, because of this limit, but never on the depth of a tree. */
export const MAX_NESTING = 1000;

/** Call this with a file's size before loading it, so that a huge one is refused at once. */
export function checkFileSize(file: string, bytes: number): void {
  if (bytes <= MAX_FILE_BYTES) return;
  const size = Math.ceil((bytes / MEGABYTE) * 10) / 10;
  throw new InputError(`The file is ${size} MB; the limit is ${MAX_FILE_BYTES / MEGABYTE} MB.`, { file });
}
