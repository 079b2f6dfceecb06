import type { Model } from '../model/types';
import { readFaultlineFile } from './faultline/read';
import { writeFaultline } from './faultline/write';
import type { OnProgress, Reading, TextFile } from './types';
import { errorAt, parseXml, placeOf } from './xml/parse';

/** A whole `<metadata>` element. As a child of an SVG's root, it lets that SVG reopen as this model. */
export function modelMetadata(model: Model): string {
  const text = writeFaultline(model).replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
  return `<metadata><faultline xmlns="urn:faultline:model">${text}</faultline></metadata>`;
}

export function readSvg(file: TextFile, onProgress?: OnProgress): Reading {
  const root = parseXml(file, { onProgress, keep: (tag) => tag === 'metadata' });
  const carrier = root.children.flatMap(({ children }) => children).find(({ tag }) => tag === 'faultline');
  if (!carrier)
    throw errorAt(
      root,
      'This SVG holds no model. Only a diagram exported by Faultline reopens, and only with its metadata. Of a set of sheets, open the first.',
    );
  return readFaultlineFile(carrier.text, placeOf(carrier));
}
