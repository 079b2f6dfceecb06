import { compact } from '../../model/edits/basics';
import type { Place } from '../../model/errors';
import { isFault } from '../../model/model';
import type { TreeEvent } from '../../model/types';
import { caution, remark, type NoticeCollector } from '../notices';
import type { Notice } from '../types';
import { givesProbability } from './eventModels';
import type { EventRecord } from './eventRecord';
import { latencyOf } from './events';

/** A table that has been read, but not yet made into a model or applied to one. */
export interface EventTable {
  readonly place: Place;
  readonly records: readonly EventRecord[];
  readonly notices: readonly Notice[];
  /** Whether it links events into a tree, rather than only describing them. */
  readonly structured: boolean;
  /** It is one of a file's several, and gives only labels or notes. It may be a history or a list of sources. */
  readonly onlyWords: boolean;
}

const ignoredProbabilities = (names: string): Notice =>
  remark(`Gates and dependent events have no probability of their own, so it was left out for ${names}.`);

const ignoredTags = (names: string): Notice =>
  caution(`Only a basic or undeveloped event can be latent, so the tag was left out for ${names}.`);

/** One mission time for all rows is the model's. Differing ones belong to their events. */
export function withMissionTime(
  records: readonly EventRecord[],
  fallback: number,
): [readonly EventRecord[], number] {
  const times = new Set(records.flatMap(({ numbers }) => numbers.missionTime ?? []));
  if (times.size < 2) return [records, [...times][0] ?? fallback];
  const own = (record: EventRecord): EventRecord => ({
    ...record,
    numbers: compact({ ...record.numbers, time: record.numbers.time ?? record.numbers.missionTime }),
  });
  return [records.map(own), fallback];
}

export function noteIgnored(collector: NoticeCollector, record: EventRecord, event: TreeEvent): void {
  if ((event.kind === 'gate' || event.kind === 'dependent') && givesProbability(record))
    collector.add(ignoredProbabilities, event.name);
  if (!isFault(event) && latencyOf(record)) collector.add(ignoredTags, event.name);
}
