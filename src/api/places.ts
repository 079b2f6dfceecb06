// Where a model was read from, so that a message about it can name the file and the line.
import type { Reading } from '../formats/types';
import type { Place } from '../model/errors';
import type { Model } from '../model/types';

interface Source extends Pick<Reading, 'unfinished'> {
  readonly file: string | undefined;
}

const sources = new WeakMap<Model['events'], Source>();

export function rememberSource({ model, unfinished }: Reading, file: string | undefined): void {
  sources.set(model.events, { file, unfinished });
}

export function shareSource(original: Model, copy: Model): void {
  const source = sources.get(original.events);
  if (source) sources.set(copy.events, source);
}

/** The line of an event that blocks an analysis, or else the model's first file. */
export function placeOf({ events }: Model, unfinishedEvent?: string): Place {
  const source = sources.get(events);
  const line = unfinishedEvent === undefined ? undefined : source?.unfinished?.get(unfinishedEvent);
  return line ?? { file: source?.file };
}
