import { scaleLinear } from 'd3-scale';
import { line } from 'd3-shape';
import { COLOURS } from '../colours';
import { element } from '../svg/markup';
import { measureText } from '../text';
import { chart, label, MARGIN, rule, TEXT_SIZE, TOP, type Chart, type Size } from './parts';

interface TimePoint {
  readonly time: number;
  readonly probability: number;
}

function tickText(value: number): string {
  const rounded = Number(value.toPrecision(6));
  return rounded !== 0 && (rounded < 0.001 || rounded >= 1e6) ? rounded.toExponential() : String(rounded);
}

/** A goal's probability against time in hours. `curve` is rising in time, from 0. */
export function timeChart(
  curve: readonly TimePoint[],
  size: Size,
  title = 'Probability over mission time',
): Chart {
  const peak = curve.reduce((most, { probability }) => Math.max(most, probability), 0);
  const base = size.height - 24;
  const lines = Math.max(2, Math.round((base - TOP) / 36));
  const y = scaleLinear([0, peak || 1], [base, TOP + 6]).nice(lines);
  const levels = y.ticks(lines);
  const left = MARGIN + 6 + Math.max(...levels.map((level) => measureText(tickText(level), TEXT_SIZE)));
  const right = size.width - MARGIN - 22;
  const x = scaleLinear([0, curve.at(-1)?.time ?? 1], [left, right]);
  const path = line<TimePoint>(
    ({ time }) => x(time),
    ({ probability }) => y(probability),
  ).digits(1);

  return chart(size, title, [
    ...levels.flatMap((level) => [
      rule(left, y(level), right, y(level), level === 0 ? 'axis' : 'grid'),
      label(tickText(level), left - 6, y(level) + 4, 'end'),
    ]),
    ...x
      .ticks(Math.max(2, Math.floor((right - left) / 80)))
      .flatMap((time) => [
        rule(x(time), base, x(time), base + 3, 'axis'),
        label(time === 0 ? '0' : `${tickText(time)} h`, x(time), base + 15, 'middle'),
      ]),
    element('path', {
      class: 'chart-line',
      d: path(curve) ?? '',
      fill: 'none',
      stroke: COLOURS.accent,
      'stroke-width': 1.6,
      'stroke-linejoin': 'round',
    }),
  ]);
}
