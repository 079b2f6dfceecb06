import { scaleLinear } from 'd3-scale';
import { measureText, truncateText } from '../text';
import { bar, chart, label, MARGIN, rule, TEXT_SIZE, TOP, type Chart, type Size } from './parts';

interface Bar {
  readonly label: string;
  /** It may be negative or infinite. */
  readonly value: number;
  /** The value as it is printed. */
  readonly text: string;
}

const ROW = 18;
const GAP = 6;

/** The largest values as bars: as many as the height holds. */
export function importanceChart(title: string, bars: readonly Bar[], size: Size): Chart {
  const shown = bars
    .toSorted((a, b) => Number(b.value > a.value) - Number(b.value < a.value))
    .slice(0, Math.max(1, Math.floor((size.height - TOP - 4) / ROW)));
  const widest = (texts: string[]): number =>
    Math.max(0, ...texts.map((text) => measureText(text, TEXT_SIZE)));
  const labelWidth = Math.min(0.45 * size.width, widest(shown.map((it) => it.label)) + 1);
  const finite = shown.map(({ value }) => value).filter(Number.isFinite);
  // An infinite bar runs to the edge, clearly past every finite one.
  const most = (Math.max(0, ...finite) || 1) * (finite.length < shown.length ? 1.3 : 1);
  const x = scaleLinear(
    [Math.min(0, ...finite), most],
    [MARGIN + labelWidth + GAP, size.width - MARGIN - GAP - widest(shown.map(({ text }) => text))],
  ).clamp(true);

  const rows = shown.flatMap((it, i) => {
    const top = TOP + i * ROW;
    const [from, to] = [x(Math.min(0, it.value)), x(Math.max(0, it.value))];
    return [
      label(truncateText(it.label, labelWidth, TEXT_SIZE), MARGIN + labelWidth, top + 13, 'end'),
      bar({ x: from, y: top + 3, width: to - from, height: ROW - 6 }, `${it.label}: ${it.text}`),
      label(it.text, to + GAP, top + 13, 'start'),
    ];
  });
  const heading = shown.length < bars.length ? `${title}: the top ${shown.length} of ${bars.length}` : title;
  return chart(size, heading, [...rows, rule(x(0), TOP, x(0), TOP + shown.length * ROW, 'axis')]);
}
