import { InputError, type Place } from '../../model/errors';
import { quote } from '../notices';
import { parseDecimal } from '../numbers';
import { squash } from '../table/columns';
import type { TextFile } from '../types';

export interface EventData {
  /** The calculation type. T and F make a house event, and I has the event ignored. */
  readonly type: string;
  readonly probability?: number;
  readonly place: Place;
}

/** The lines of comma-separated fields, and the comment that names them. */
function recordsOf({ name: file, text }: TextFile): {
  header?: string[];
  records: { fields: string[]; place: Place }[];
} {
  let header: string[] | undefined;
  const records = text.split('\n').flatMap((raw, i) => {
    const line = raw.trim();
    const fields = line.split(',');
    if (line.startsWith('*') && squash(fields[0]!) === 'name') header ??= fields.map(squash);
    const isData =
      line !== '' &&
      !line.startsWith('*') &&
      !/^\^EOS$/i.test(line) &&
      !(fields.length === 1 && line.endsWith('='));
    return isData ? { fields, place: { file, line: i + 1 } } : [];
  });
  return { header, records };
}

/** Reads a `.BED` or `.GTD` file. A description may hold commas, and is followed by the project's name. */
export function readDescriptions(file: TextFile): [name: string, description: string][] {
  const { header, records } = recordsOf(file);
  const end = header && !header.includes('project') ? undefined : -1;
  return records.map(({ fields }) => {
    const parts = fields.slice(1, fields.length > 2 ? end : undefined);
    return [
      fields[0]!.trim(),
      parts
        .slice(0, parts.findLastIndex((part) => part.trim()) + 1)
        .join(',')
        .trim(),
    ];
  });
}

/** Reads a `.BEI` file. Of an event's rows for several kinds of analysis, the one for random failures counts. */
export function readEventData(file: TextFile): Map<string, EventData> {
  const { header, records } = recordsOf(file);
  if (!header?.includes('calcprob'))
    throw new InputError('There is no "Calc. Prob" column, from which probabilities are read.', {
      file: file.name,
      line: 1,
    });
  const data = new Map<string, EventData & { isRandom: boolean }>();
  for (const { fields, place } of records) {
    const field = (column: string): string => fields[header.indexOf(column)]?.trim() ?? '';
    const name = field('name');
    if (fields.length < header.length || fields.slice(header.length).some((extra) => extra.trim()))
      throw new InputError(
        `${quote(name)} has ${fields.length} fields, but the header names ${header.length}.`,
        place,
      );
    const text = field('calcprob');
    const probability = parseDecimal(text);
    if (probability === undefined && !/^(-*|-+E\+?-*)$/.test(text))
      throw new InputError(
        `The Calc. Prob of ${quote(name)} is ${quote(text)}, which is not a number.`,
        place,
      );
    const isRandom = /^(random)?$/i.test(field('analysistype'));
    const first = data.get(name);
    if (first?.isRandom && isRandom && first.probability !== probability)
      throw new InputError(
        `${quote(name)} has another probability on line ${first.place.line}. Export one phase at a time.`,
        place,
      );
    if (!first || (isRandom && !first.isRandom))
      data.set(name, { type: field('fdt').toUpperCase(), probability, place, isRandom });
  }
  return data;
}
