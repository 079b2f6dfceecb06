// One signal as a row of a timing diagram.
import { COLOURS } from '../../../diagram/colours';
import { element, textElement } from '../../../diagram/svg/markup';
import { measureText, truncateText } from '../../../diagram/text';
import { valueText } from '../runText';
import type { RunSignal } from '../types';

export interface Band {
  /** Where a step begins. */
  readonly xOf: (step: number) => number;
  readonly top: number;
  readonly bottom: number;
}

interface Stretch {
  readonly value: RunSignal['values'][number];
  readonly left: number;
  readonly right: number;
}

const LABEL_SIZE = 10.5;

function round(value: number): number {
  return Math.round(value * 10) / 10;
}

function stretchesOf({ values }: RunSignal, { xOf }: Band): Stretch[] {
  const stretches: Stretch[] = [];
  let from = 0;
  values.forEach((value, step) => {
    if (values[step + 1] === value) return;
    stretches.push({ value, left: round(xOf(from)), right: round(xOf(step + 1)) });
    from = step + 1;
  });
  return stretches;
}

function staircase(stretches: readonly Stretch[], yOf: (value: Stretch['value']) => number): string {
  const corners = stretches.map(({ value, right }) => `V${round(yOf(value))}H${right}`);
  // A long run has many steps to a pixel, and most of its corners coincide.
  return `M${stretches[0]!.left} ${round(yOf(stretches[0]!.value))}${corners.filter((corner, i) => corner !== corners[i - 1]).join('')}`;
}

function digital({ role }: RunSignal, stretches: readonly Stretch[], { top, bottom }: Band): string {
  const { line, fill } =
    role === 'hazard'
      ? { line: COLOURS.danger, fill: COLOURS.dangerFill }
      : role === 'fault'
        ? { line: COLOURS.warning, fill: COLOURS.warningFill }
        : { line: COLOURS.text, fill: COLOURS.hover };
  const high = stretches
    .filter(({ value }) => value)
    .map(({ left, right }) => `M${left} ${bottom}V${top}H${right}V${bottom}Z`);
  return (
    (high.length > 0 ? element('path', { d: high.join(''), fill }) : '') +
    element('path', {
      d: staircase(stretches, (value) => (value ? top : bottom)),
      fill: 'none',
      stroke: line,
      'stroke-width': role === 'variable' ? 1 : 1.6,
    })
  );
}

function bus(stretches: readonly Stretch[], { top, bottom }: Band): string {
  const middle = (top + bottom) / 2;
  const cells = stretches.map(({ left, right }) => {
    const slope = Math.min(3, (right - left) / 2);
    const [from, to] = [round(left + slope), round(right - slope)];
    return `M${left} ${middle}L${from} ${top}H${to}L${right} ${middle}L${to} ${bottom}H${from}Z`;
  });
  const labels = stretches.flatMap(({ value, left, right }) => {
    const text = truncateText(valueText(value), right - left - 5, LABEL_SIZE);
    if (right - left < 10 || (text !== valueText(value) && text.length < 3)) return [];
    return textElement(text, {
      x: (left + right) / 2,
      y: middle + 3.7,
      'font-size': LABEL_SIZE,
      'text-anchor': 'middle',
      fill: COLOURS.text,
    });
  });
  return (
    element('path', {
      d: [...new Set(cells)].join(''),
      fill: COLOURS.surfaceSunken,
      stroke: COLOURS.textMuted,
      'stroke-width': 0.9,
    }) + labels.join('')
  );
}

function analogue(stretches: readonly Stretch[], { top, bottom, xOf }: Band): string {
  const numbers = stretches.map(({ value }) => Number(value));
  const [low, high] = [numbers.reduce((a, b) => Math.min(a, b)), numbers.reduce((a, b) => Math.max(a, b))];
  const line = staircase(
    stretches,
    (value) => bottom - ((Number(value) - low) / (high - low)) * (bottom - top),
  );
  const scale = (value: number, y: number): string =>
    textElement(String(value), {
      x: xOf(0) - 4,
      y,
      'font-size': 8.5,
      'text-anchor': 'end',
      fill: COLOURS.textMuted,
    });
  return (
    element('path', { d: line, fill: 'none', stroke: COLOURS.accent, 'stroke-width': 1.2 }) +
    scale(high, top + 6) +
    scale(low, bottom + 1)
  );
}

/** Booleans are pulses. Other values stand in cells, but for integers that change too often to be read: they are plotted. */
export function waveOf(signal: RunSignal, band: Band): string {
  const stretches = stretchesOf(signal, band);
  if (typeof signal.values[0] === 'boolean') return digital(signal, stretches, band);
  const cramped = stretches.some(
    ({ value, left, right }) => measureText(String(value), LABEL_SIZE) + 5 > right - left,
  );
  const plotted =
    cramped && stretches.length > 1 && stretches.every(({ value }) => typeof value === 'number');
  return plotted ? analogue(stretches, band) : bus(stretches, band);
}
