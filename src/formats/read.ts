import { InputError } from '../model/errors';
import { readFaultline } from './faultline/read';
import { readOpenPsa } from './openpsa/read';
import { readSvg } from './svg';
import { decodeText } from './text';
import type { Reading, SourceFile } from './types';

export function readFiles(sources: readonly SourceFile[]): Reading {
  const files = sources.map(decodeText);
  const [file] = files;
  if (!file) throw new InputError('No file was given.');
  if (/<(opsa-mef|open-psa)/.test(file.text)) return readOpenPsa(files);
  const model = /^\s*</.test(file.text) ? readSvg(file) : readFaultline(file.text, { file: file.name });
  return { model, notices: file.notices };
}
