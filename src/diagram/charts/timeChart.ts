import { scaleLinear } from 'd3-scale';
import { line } from 'd3-shape';
import { scientificColumn, type NumberFormat } from '../../model/numberColumns';
import { COLOURS } from '../colours';
import { element } from '../svg/markup';
import { measureText } from '../text';
import { chart, label, MARGIN, rule, TEXT_SIZE, TOP, type Chart, type Size } from './parts';

interface TimePoint {
  readonly time: number;
  readonly probability: number;
}

/** One notation for an axis, with the fewest digits that tell its ticks apart. */
function tickFormat(ticks: readonly number[]): NumberFormat {
  const rounded = ticks.map((tick) => Number(tick.toPrecision(6)));
  const fewest = (write: (tick: number, digits: number) => string): number =>
    [0, 1, 2, 3, 4].find((digits) => rounded.every((tick) => Number(write(tick, digits)) === tick)) ?? 5;
  const last = rounded.at(-1) ?? 0;
  if (last < 0.01 || last >= 1e6)
    return scientificColumn(rounded, 1 + fewest((tick, digits) => tick.toExponential(digits)));
  const decimals = fewest((tick, digits) => tick.toFixed(digits));
  return (tick) => tick.toFixed(decimals);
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
  const levelText = tickFormat(levels);
  const left = MARGIN + 6 + Math.max(...levels.map((level) => measureText(levelText(level), TEXT_SIZE)));
  const right = size.width - MARGIN - 22;
  const x = scaleLinear([0, curve.at(-1)?.time ?? 1], [left, right]);
  const times = x.ticks(Math.max(2, Math.floor((right - left) / 80)));
  const timeText = tickFormat(times);
  const path = line<TimePoint>(
    ({ time }) => x(time),
    ({ probability }) => y(probability),
  ).digits(1);

  return chart(size, title, [
    ...levels.flatMap((level) => [
      rule(left, y(level), right, y(level), level === 0 ? 'axis' : 'grid'),
      label(levelText(level), left - 6, y(level) + 4, 'end'),
    ]),
    ...times.flatMap((time) => [
      rule(x(time), base, x(time), base + 3, 'axis'),
      label(time === 0 ? '0' : `${timeText(time)} h`, x(time), base + 15, 'middle'),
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
