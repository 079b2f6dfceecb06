import type { FilesReading } from '../formats/read';
import type { Notice } from '../formats/types';
import { caveatsOf } from '../model/caveats';
import type { Model } from '../model/types';
import type { Message } from './context';
import { rememberSource } from './places';

type Listener = (message: Message) => void;

export function tellNotices(notices: readonly Notice[], onMessage: Listener | undefined): void {
  for (const { message, affectsResults } of notices)
    onMessage?.({ level: affectsResults ? 'warning' : 'note', text: message });
}

/** The model. Tells what was not read, now or when the model was first imported. */
export function adoptReading(
  reading: FilesReading,
  file: string | undefined,
  onMessage: Listener | undefined,
): Model {
  const { model, notices, formats } = reading;
  rememberSource(reading, file);
  tellNotices(notices, onMessage);
  if (formats.includes('faultline') || formats.includes('svg'))
    for (const text of caveatsOf(model)) onMessage?.({ level: 'warning', text });
  return model;
}
