import { scaleBand, scaleLinear } from 'd3-scale';
import { counted } from '../../model/words';
import { measureText } from '../text';
import { bar, chart, label, MARGIN, rule, TEXT_SIZE, TOP, type Chart, type Size } from './parts';

interface OrderCount {
  readonly order: number;
  readonly count: bigint;
}

/** Empty orders keep their place on the axis, unless it would then hold more than this. */
const MOST_ORDERS = 40;
const WIDEST_BAND = 56;
/** Counts that differ by more than this factor are drawn on a logarithmic scale. */
const LINEAR_RANGE = 50n;

/** A count can be too large for a float. */
function logOf(count: bigint): number {
  const digits = String(count);
  return digits.length + Math.log10(Number(`0.${digits}`));
}

function inFull(count: bigint): string {
  return count.toLocaleString('en-US');
}

function compact(count: bigint): string {
  if (count >= 10n ** 15n) return `${String(count)[0]}e${String(count).length - 1}`;
  if (count < 1000n) return String(count);
  return count.toLocaleString('en-US', { notation: 'compact', maximumSignificantDigits: 2 });
}

function ordersOn(byOrder: readonly OrderCount[]): number[] {
  const [first, last] = [byOrder[0]?.order ?? 0, byOrder.at(-1)?.order ?? -1];
  if (last - first >= MOST_ORDERS) return byOrder.map(({ order }) => order);
  return Array.from({ length: last - first + 1 }, (_, i) => first + i);
}

/** A bar for each order of cut sets. `byOrder` is rising, and has no count of 0. */
export function orderChart(byOrder: readonly OrderCount[], size: Size, title = 'Cut sets by order'): Chart {
  const counts = byOrder.map(({ count }) => count);
  const most = counts.reduce((a, b) => (a > b ? a : b), 1n);
  const logarithmic = counts.some((count) => count * LINEAR_RANGE < most);
  // On the logarithmic scale the axis is at a half, so that a single set has a bar.
  const heightOf = (count: bigint): number =>
    logarithmic ? logOf(2n * count) / logOf(2n * most) : 10 ** (logOf(count) - logOf(most));

  const orders = ordersOn(byOrder);
  const left = MARGIN + 34;
  const right = size.width - MARGIN;
  const base = size.height - 24;
  const x = scaleBand(orders, [left, Math.min(right, left + WIDEST_BAND * orders.length)]).padding(0.2);
  const y = scaleLinear([0, 1], [base, TOP + 14]);
  const middle = (order: number): number => x(order)! + x.bandwidth() / 2;
  const allFit = (write: (count: bigint) => string): boolean =>
    counts.every((count) => measureText(write(count), TEXT_SIZE) + 2 <= x.step());
  const countText = allFit(inFull) ? inFull : compact;
  const fits = allFit(countText);
  const every = Math.ceil((measureText(String(orders.at(-1)), TEXT_SIZE) + 6) / x.step());
  const peak = counts.indexOf(most);

  const bars = byOrder.flatMap(({ order, count }, i) => {
    const top = Math.min(base - 1, y(heightOf(count)));
    const box = { x: x(order), y: top, width: x.bandwidth(), height: base - top };
    return [
      bar(box, `Order ${order}: ${counted(count, 'cut set')}`),
      ...(fits || i === peak ? [label(countText(count), middle(order), top - 4, 'middle')] : []),
    ];
  });
  return chart(size, logarithmic ? `${title} (log scale)` : title, [
    ...bars,
    rule(MARGIN, base, right, base, 'axis'),
    label('Order', MARGIN, base + 14, 'start'),
    ...orders.flatMap((order, i) =>
      i % every ? [] : label(String(order), middle(order), base + 14, 'middle'),
    ),
  ]);
}
