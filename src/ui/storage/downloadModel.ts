import { writeFaultline } from '../../formats/faultline/write';
import type { Model } from '../../model/types';
import { download, fileNameFor } from '../kit';

export function downloadText(fileName: string, text: string): void {
  download(fileName, text, 'application/x-faultline');
}

/** Needs no further code to be fetched, no worker and no storage, as any of those may be what has failed. */
export function downloadModel(model: Model): void {
  downloadText(fileNameFor(model, '.faultline'), writeFaultline(model));
}
