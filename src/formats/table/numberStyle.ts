import { InputError, type Place } from '../../model/errors';
import { quote } from '../notices';
import { parseDecimal } from '../numbers';
import { HEADERS, type Heading } from './columns';

/** As in 8,760 or 1.500, where the mark may part thousands or decimals. */
const TWO_READINGS = /^[1-9]\d{0,2}[.,]\d{3}$/;

/** Thousands that cannot be mistaken: parted by spaces, twice, or beside the other mark. */
function ungroup(text: string): string {
  const match = /^[1-9]\d{0,2}([.,\s'’])\d{3}(?:\1\d{3}){0,9}(?:(?!\1)[.,]\d+)?$/.exec(text);
  return match && !TWO_READINGS.test(text) ? text.replaceAll(match[1]!, '') : text;
}

/** East Asian keyboards type full-width digits. Normalising all of the text would turn 10² into 102. */
function narrow(text: string): string {
  return text.replace(/[！-～]/g, (character) => character.normalize('NFKC'));
}

/** Keeps the digits that were typed: 7 × 0.01 is not quite 0.07. */
function scaled(value: number, factor: number): number {
  return factor === 1 ? value : Number((value * factor).toPrecision(15));
}

/** Reads numbers in the style that a table's other numbers show: with decimal points or decimal commas. */
export function numberReader(
  cells: readonly string[],
): (cell: string, heading: Heading, place: Place) => number {
  const telling = cells.filter((cell) => !TWO_READINGS.test(cell)).map(ungroup);
  const [commas, points] = [/\d,\d/, /\d\.\d/].map((mark) => telling.some((cell) => mark.test(cell)));

  return (cell, { column, factor }, place) => {
    const subject = `The ${HEADERS[column][0]} ${quote(cell)}`;
    const isShare = column === 'value' || column === 'onDemand';
    const isPercent = isShare && cell.endsWith('%');
    const text = ungroup(narrow(isPercent ? cell.slice(0, -1).trim() : cell));
    if (!isShare && TWO_READINGS.test(text) && (text.includes(',') ? !commas || points : commas))
      throw new InputError(
        `${subject} could mean ${Number(text.replace(',', '.'))} or ${text.replace(/[.,]/, '')}. Write it without the ambiguous separator.`,
        place,
      );
    const value = parseDecimal(text.replace(',', '.'));
    if (value === undefined) throw new InputError(`${subject} is not a number.`, place);
    return scaled(value, isPercent ? 0.01 : factor);
  };
}
