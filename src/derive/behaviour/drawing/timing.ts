import { scaleLinear } from 'd3-scale';
import { COLOURS } from '../../../diagram/colours';
import type { Figure } from '../../../diagram/svg';
import { element, svgDocument, textElement } from '../../../diagram/svg/markup';
import { measureText, truncateText, wrapText } from '../../../diagram/text';
import { valueText } from '../runText';
import type { Run, RunSignal } from '../types';
import { waveOf } from './waves';

export const ROW_HEIGHT = 24;
const AXIS_HEIGHT = 24;
const MARGIN = 12;
const NAME_SIZE = 11.5;
const ROLE_WIDTH = 50;
/** Room for the scale of a plotted integer. */
const SCALE_WIDTH = 34;
const MAX_STEP_WIDTH = 90;

export interface TimingOptions {
  readonly width: number;
  readonly title: string;
  /** Lines under the title. With them, the title is drawn too, as suits a file. */
  readonly heading?: readonly string[];
  /** Shows the signals that never change too. */
  readonly constants?: boolean;
}

export interface Timing extends Figure {
  /** Step n spans `left + n * stepWidth` and one `stepWidth` more. */
  readonly left: number;
  readonly stepWidth: number;
  /** The signals that are drawn, from `top` down. The last column, from `valuesLeft`, is for their values. */
  readonly signals: readonly RunSignal[];
  readonly top: number;
  readonly valuesLeft: number;
}

function isTelling({ role, inHazard, values }: RunSignal): boolean {
  if (role === 'fault') return values.includes(true);
  return role === 'hazard' || inHazard === true || values.some((value) => value !== values[0]);
}

function nameCell({ name, role }: RunSignal, y: number, width: number): string {
  const baseline = y + ROW_HEIGHT / 2 + 4;
  const marked = role !== 'variable';
  const fill = role === 'hazard' ? COLOURS.danger : role === 'fault' ? COLOURS.warning : COLOURS.text;
  const text = truncateText(name, width, NAME_SIZE, marked);
  return (
    (marked
      ? textElement(role.toUpperCase(), {
          x: MARGIN,
          y: baseline - 0.5,
          'font-size': 8.5,
          'font-weight': 'bold',
          fill,
        })
      : '') +
    textElement(text, {
      x: MARGIN + ROLE_WIDTH,
      y: baseline,
      'font-size': NAME_SIZE,
      'font-weight': marked ? 'bold' : undefined,
      fill,
    })
  );
}

function axis(run: Run, xOf: (step: number) => number, top: number, bottom: number): string {
  const ticks = scaleLinear([0, run.length - 1], [0, 1]).ticks(
    Math.min(run.length, (xOf(run.length) - xOf(0)) / 60),
  );
  const marks = [...new Set(ticks.filter(Number.isInteger))].map(
    (step) =>
      element('path', { d: `M${xOf(step).toFixed(1)} ${top - 4}V${bottom}`, stroke: COLOURS.border }) +
      textElement(String(step), {
        x: xOf(step + 0.5),
        y: top - 8,
        'font-size': 10,
        'text-anchor': 'middle',
        fill: COLOURS.textMuted,
      }),
  );
  return (
    textElement('Step', { x: MARGIN + ROLE_WIDTH, y: top - 8, 'font-size': 10, fill: COLOURS.textMuted }) +
    marks.join('')
  );
}

/** A run with time from left to right: the hazard, then the faults, then the variables. */
export function drawTiming(run: Run, { width, title, heading, constants }: TimingOptions): Timing {
  const signals = constants ? run.signals : run.signals.filter(isTelling);
  const widest = (texts: Iterable<string>, most: number): number =>
    Math.min(
      most,
      [...texts].reduce((room, text) => Math.max(room, measureText(text, NAME_SIZE, true) + 2), 40),
    );
  const nameWidth = widest(
    signals.map(({ name }) => name),
    width / 4,
  );
  const valueWidth = widest(
    signals.flatMap(({ values }) => [...new Set(values)].map(valueText)),
    width / 8,
  );
  const left = MARGIN + ROLE_WIDTH + nameWidth + SCALE_WIDTH;
  const stepWidth = Math.min(MAX_STEP_WIDTH, (width - left - valueWidth - 3 * MARGIN) / run.length);
  const xOf = (step: number): number => left + step * stepWidth;
  const valuesLeft = xOf(run.length) + MARGIN;

  const parts: string[] = [];
  let y = heading ? MARGIN : 0;
  const write = (text: string, size: number, bold: boolean): void => {
    for (const line of wrapText(text, width - 2 * MARGIN, size, { bold, maxLines: 4 })) {
      y += size * 1.4;
      parts.push(
        textElement(line, {
          x: MARGIN,
          y,
          'font-size': size,
          'font-weight': bold ? 'bold' : undefined,
          fill: bold ? COLOURS.text : COLOURS.textMuted,
        }),
      );
    }
  };
  if (heading) {
    write(title, 15, true);
    for (const line of heading) write(line, 11, false);
    y += MARGIN;
  }
  const top = y + AXIS_HEIGHT;
  const bottom = top + signals.length * ROW_HEIGHT;
  parts.push(axis(run, xOf, top, bottom));
  const first = run.signals[0]!.values.indexOf(true);
  if (first >= 0)
    parts.push(
      element('path', {
        d: `M${xOf(first).toFixed(1)} ${top}V${bottom}`,
        stroke: COLOURS.danger,
        'stroke-dasharray': '3 3',
      }),
    );
  if (heading)
    parts.push(
      textElement(`At step ${run.length - 1}`, {
        x: valuesLeft,
        y: top - 8,
        'font-size': 10,
        fill: COLOURS.textMuted,
      }),
    );
  signals.forEach((signal, row) => {
    const rowTop = top + row * ROW_HEIGHT;
    parts.push(
      nameCell(signal, rowTop, nameWidth),
      waveOf(signal, { xOf, top: rowTop + 4, bottom: rowTop + ROW_HEIGHT - 4 }),
    );
    if (!heading) return;
    const last = truncateText(valueText(signal.values.at(-1)!), valueWidth, NAME_SIZE);
    parts.push(
      textElement(last, {
        x: valuesLeft,
        y: rowTop + ROW_HEIGHT / 2 + 4,
        'font-size': NAME_SIZE,
        fill: COLOURS.text,
      }),
    );
  });
  const height = Math.ceil(bottom + MARGIN);
  return {
    svg: svgDocument(width, height, title, parts.join('\n')),
    width,
    height,
    left,
    stepWidth,
    signals,
    top,
    valuesLeft,
  };
}
