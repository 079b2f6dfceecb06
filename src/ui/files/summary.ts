import type { FilesReading } from '../../formats/read';
import { goalsOf } from '../../model/graph';
import { isLatent } from '../../model/model';
import type { TreeEvent } from '../../model/types';
import { counted } from '../../model/words';

const NOUNS: Record<TreeEvent['kind'], string> = {
  gate: 'gate',
  basic: 'basic event',
  undeveloped: 'undeveloped event',
  house: 'house event',
  dependent: 'dependent event',
};

/** What came in, as phrases such as "12 gates". */
export function contentsOf({ model, amended, rows, formats }: FilesReading): string[] {
  const updated = rows?.updated ?? [];
  const events = [...model.events.values()];
  const tree: [number, string, string?][] = [
    [goalsOf(model).length, 'goal'],
    ...Object.entries(NOUNS).map(([kind, noun]): [number, string] => [
      events.filter((event) => event.kind === kind).length,
      noun,
    ]),
    [model.dependencies.size, 'dependency', 'dependencies'],
    [model.commonCauses.size, 'common cause group'],
    [events.filter(isLatent).length, 'latent fault'],
    [model.measures?.length ?? 0, 'safety measure'],
    [model.controls?.length ?? 0, 'control'],
    [model.laws?.length ?? 0, 'law'],
  ];
  const phrases = [
    ...(amended ? [] : tree).filter(([count]) => count > 0).map((part) => counted(...part)),
    updated.length > 0 && `data for ${counted(updated.length, 'event')}`,
    formats.includes('design') && 'a design',
    formats.includes('behaviour') && 'a state machine',
  ].filter((phrase) => phrase !== false);
  return phrases.length > 0 ? phrases : ['no events'];
}
