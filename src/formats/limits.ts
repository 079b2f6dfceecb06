import { InputError } from '../model/errors';
import { remark } from './notices';
import type { Notice } from './types';

const MEGABYTE = 1024 * 1024;

export const MAX_FILE_BYTES = 50 * MEGABYTE;

/** In words. */
export const FILE_LIMIT = `${MAX_FILE_BYTES / MEGABYTE} MB`;

/** Readers may recurse on nesting within a file, because of this limit, but never on the depth of a tree. */
export const MAX_NESTING = 1000;

function pastTheLimit(bytes: number): string {
  return `${Math.ceil((bytes / MEGABYTE) * 10) / 10} MB; the limit is ${FILE_LIMIT}`;
}

/** Call this with a file's size before loading it, so that a huge one is refused at once. */
export function checkFileSize(file: string, bytes: number): void {
  if (bytes > MAX_FILE_BYTES) throw new InputError(`The file is ${pastTheLimit(bytes)}.`, { file });
}

/** The same for what is to be taken from an archive. */
export function checkUnpackedSize(file: string, bytes: number): void {
  if (bytes > MAX_FILE_BYTES) throw new InputError(`The file unpacks to ${pastTheLimit(bytes)}.`, { file });
}

/** A notice if a file that is, or unpacks to, so many bytes is too large to be opened again. */
export function sizeNotices(bytes: number, verb: 'is' | 'unpacks to'): Notice[] {
  if (bytes <= MAX_FILE_BYTES) return [];
  return [remark(`This file ${verb} over ${FILE_LIMIT}, so Faultline cannot open it again.`)];
}

/** A notice if this text, once saved, is too large to be opened again. */
export function reopeningNotices(text: string): Notice[] {
  return text.length * 3 <= MAX_FILE_BYTES ? [] : sizeNotices(new TextEncoder().encode(text).length, 'is');
}
