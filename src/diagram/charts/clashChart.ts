// Why a conflict is one: its demands as ranges on a scale, or stacked against a limit.
import { endsOf, totalOf } from '../../model/measures/clash';
import type { Clash, ClashOfRanges, ClashOfShares } from '../../model/measures/clash';
import { ClashWords, scaleText } from '../../model/measures/clashWords';
import type { MeasureConflict } from '../../model/measures/found';
import { ZERO } from '../../model/measures/formula';
import { contains, endAt, valueAt, type End, type Interval } from '../../model/measures/intervals';
import type { Model } from '../../model/types';
import { COLOURS } from '../colours';
import { element, svgDocument, textElement, type Attributes } from '../svg/markup';
import { measureText, truncateText, wrapText } from '../text';
import { ClashAxis, wholeNumbers } from './clashAxis';
import { label, MARGIN, rule, TEXT_SIZE, type Chart } from './parts';

const LINE = 14;
const BAR = 8;
const DOT = 5;
/** Beyond the last mark, for a range that has no end. */
const OVERHANG = 44;
/** Whole numbers are drawn one by one where each has this much room. */
const DOT_STEP = 16;

/** The parts of a picture from the top down. Lines and bands that run behind the rows are added last. */
class Canvas {
  readonly back: string[] = [];
  readonly parts: string[] = [];
  y = 4;

  constructor(readonly width: number) {}

  text(text: string, bold: boolean, maxLines: number): void {
    for (const line of wrapText(text, this.width - 2 * MARGIN, TEXT_SIZE, { bold, maxLines })) {
      this.y += LINE;
      this.parts.push(bold ? this.bold(line) : label(line, MARGIN, this.y, 'start'));
    }
  }

  /** A row's heading, with its detail beside it where that fits. */
  caption(heading: string, detail: string): void {
    const taken = measureText(heading, TEXT_SIZE, true) + 8;
    this.y += 6;
    this.text(heading, true, 2);
    if (taken + measureText(detail, TEXT_SIZE) > this.width - 2 * MARGIN) this.text(detail, false, 3);
    else this.parts.push(label(detail, MARGIN + taken, this.y, 'start'));
    this.y += 15;
  }

  bar(from: number, to: number): void {
    const box = { x: from, y: this.y - BAR / 2, width: to - from, height: BAR };
    this.parts.push(element('rect', { class: 'chart-bar', ...box, fill: COLOURS.accent }));
  }

  /** Hollow for a value that is left out. */
  dot(x: number, open = false): void {
    const paint = { fill: open ? COLOURS.paper : COLOURS.accent, stroke: COLOURS.accent, 'stroke-width': 2 };
    const kind = open ? 'chart-hole chart-line' : 'chart-bar chart-line';
    this.parts.push(element('circle', { class: kind, cx: x, cy: this.y, r: DOT, ...paint }));
  }

  arrow(tip: number, way: 1 | -1): void {
    const d = `M${tip} ${this.y}l${-10 * way} -7v14z`;
    this.parts.push(element('path', { class: 'chart-bar', d, fill: COLOURS.accent }));
  }

  /** What keeps the demands apart, on the row that was drawn last. */
  gap(from: number, to: number): void {
    const box = { x: from, y: this.y - 9, width: to - from, height: 18 };
    const paint: Attributes = { stroke: COLOURS.danger, 'stroke-dasharray': '3 2' };
    this.back.push(
      element('rect', { class: 'chart-gap', ...box, fill: COLOURS.dangerSoft }),
      ...[...new Set([from, to])].map((x) =>
        element('path', { class: 'chart-limit', d: `M${x} ${box.y - 1}v20`, ...paint }),
      ),
    );
  }

  /** The axis with its marks and its name, which ends the picture. */
  finish(axis: ClashAxis, ends: readonly End[], textOf: (end: End) => string, name: string): void {
    this.y += 16;
    const { parts, bottom } = axis.labels(ends, textOf, this.y, this.width);
    const note = axis.stretched ? ', not to scale' : '';
    const room = this.width - 2 * MARGIN - measureText(note, TEXT_SIZE);
    this.parts.push(
      rule(MARGIN, this.y, this.width - MARGIN, this.y, 'axis'),
      ...parts,
      label(truncateText(name, room, TEXT_SIZE) + note, this.width / 2, bottom + LINE + 1, 'middle'),
    );
    this.y = bottom + LINE + 8;
  }

  private bold(text: string): string {
    const paint = { 'font-weight': 'bold', fill: COLOURS.text };
    return textElement(text, { class: 'chart-title', x: MARGIN, y: this.y, ...paint });
  }
}

/** Of two rows that lie wholly apart: the stretch between them. */
function gapIn({ rows }: ClashOfRanges): readonly [End, End] | undefined {
  if (rows.length > 2) return undefined;
  for (const [below, above] of [rows, rows.toReversed()]) {
    const [from, to] = [below!.range.at(-1)!.high, above!.range[0]!.low];
    if (from && to && valueAt(from).lte(valueAt(to))) return [from, to];
  }
  return undefined;
}

function nameOf({ scale }: Clash, { unit }: ClashWords): string {
  const isCounted = scale.whole && !scale.values;
  return `${scaleText(scale)}${unit && ` in${unit}`}${isCounted ? ', whole numbers' : ''}`;
}

function drawRanges(canvas: Canvas, clash: ClashOfRanges, words: ClashWords): void {
  const { scale, rows } = clash;
  const [left, right] = [MARGIN, canvas.width - MARGIN];
  const values = scale.values?.map((_, i) => endAt(ZERO.add(i)));
  const intervals = rows.flatMap(({ range }) => range);
  const slot = (right - left) / (values?.length ?? 1);
  const inset = (side: keyof Interval): number =>
    values ? slot / 2 : scale.limits[side] && intervals.every((it) => it[side]) ? DOT + 1 : OVERHANG;
  const [first, last] = [left + inset('low'), right - inset('high')];
  const ends = values ?? endsOf(clash);
  const isBounded = intervals.every(({ low, high }) => low && high);
  const dots =
    values ?? (scale.whole && isBounded ? wholeNumbers(ends, (last - first) / DOT_STEP) : undefined);
  const axis = new ClashAxis(dots ?? ends, first, last);
  const gap = dots ? undefined : gapIn(clash);

  for (const row of rows) {
    canvas.caption(words.heading(row), words.detail(row));
    if (gap) canvas.gap(axis.x(gap[0]), axis.x(gap[1]));
    canvas.back.push(rule(left, canvas.y, right, canvas.y, 'grid'));
    for (const dot of dots ?? []) {
      if (contains(row.range, valueAt(dot))) canvas.dot(axis.x(dot));
      else canvas.parts.push(label('×', axis.x(dot), canvas.y + 4, 'middle'));
    }
    for (const { low, high } of dots ? [] : row.range) {
      canvas.bar(low ? axis.x(low) : left + 8, high ? axis.x(high) : right - 8);
      if (low) canvas.dot(axis.x(low), low.open);
      else canvas.arrow(left, -1);
      if (high) canvas.dot(axis.x(high), high.open);
      else canvas.arrow(right, 1);
    }
    canvas.y += 2;
  }
  const textOf = (end: End): string =>
    values ? truncateText(words.number(end), 2 * slot - 8, TEXT_SIZE) : words.number(end);
  canvas.finish(axis, [...(gap ?? []), ...ends, ...(dots ?? [])], textOf, nameOf(clash, words));
}

/** Each share begins where the one above it ends. */
function drawShares(canvas: Canvas, clash: ClashOfShares, words: ClashWords): void {
  const { shares, limit } = clash;
  const [start, total] = [endAt(ZERO), totalOf(shares)];
  const steps = [start, ...shares.map((_, i) => totalOf(shares.slice(0, i + 1)))];
  const axis = new ClashAxis([...steps, limit], MARGIN + DOT, canvas.width - MARGIN - OVERHANG / 2);
  const row = (heading: string, detail: string, from: End, to: End): void => {
    canvas.caption(heading, detail);
    canvas.gap(axis.x(limit), axis.x(total));
    canvas.back.push(rule(MARGIN, canvas.y, canvas.width - MARGIN, canvas.y, 'grid'));
    canvas.bar(axis.x(from), axis.x(to));
    canvas.y += 2;
  };
  shares.forEach((share, i) => row(words.member(share.member), words.share(share), steps[i]!, steps[i + 1]!));
  row(...words.limit(clash), start, limit);
  canvas.finish(axis, [limit, total, ...steps], (end) => words.number(end), nameOf(clash, words));
}

/** It is as tall as it needs to be. Its accessible name says all that it shows. */
export function clashChart(model: Model, conflict: MeasureConflict, clash: Clash, width: number): Chart {
  const words = new ClashWords(model, conflict, clash);
  const canvas = new Canvas(width);
  canvas.text(words.title(), true, 3);
  canvas.y += 2;
  if (clash.kind === 'ranges') drawRanges(canvas, clash, words);
  else drawShares(canvas, clash, words);
  const content = element('g', { 'font-size': TEXT_SIZE }, [...canvas.back, ...canvas.parts].join(''));
  const height = canvas.y;
  return { svg: svgDocument(width, height, words.lines().join('. '), content), width, height };
}
