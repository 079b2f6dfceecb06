import { InputError } from '../model/errors';
import { readFaultline } from './faultline/read';
import { readSvg } from './svg';
import { decodeText } from './text';
import type { Reading, SourceFile } from './types';

export function readFiles(sources: readonly SourceFile[]): Reading {
  const [file] = sources.map(decodeText);
  if (!file) throw new InputError('No file was given.');
  const model = /^\s*</.test(file.text) ? readSvg(file) : readFaultline(file.text, { file: file.name });
  return { model, notices: file.notices };
}
