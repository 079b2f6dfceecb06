import type { Model } from '../../model/types';

/** As in `lung-assist`, for a file's name. */
export function slugOf(title: string): string {
  const words = title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ['model'];
  return words.join('-').slice(0, 80);
}

/** A file name from the model's title, such as `lung-assist.svg`. `ending` includes its dot. */
export function fileNameFor(model: Model, ending: string): string {
  return slugOf(model.title) + ending;
}

export function download(fileName: string, content: BlobPart, type: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = fileName;
  link.click();
  // The browser may still be reading it when the click returns.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
