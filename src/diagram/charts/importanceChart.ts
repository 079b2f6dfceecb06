import { scaleLinear } from 'd3-scale';
import { measureText, truncateMiddle, truncateText } from '../text';
import { bar, chart, label, MARGIN, rule, TEXT_SIZE, TOP, type Chart, type Size } from './parts';

export interface Bar {
  readonly label: string;
  /** The event's name, which stays in view where the label would not tell the event from another. */
  readonly name?: string | undefined;
  /** Another event has this label. */
  readonly needsName?: boolean;
  /** It may be negative or infinite. */
  readonly value: number;
  /** The value as it is printed. */
  readonly text: string;
  /** Why the value is as it is. It follows the value, as far as there is room. */
  readonly remark?: string | undefined;
}

const ROW = 18;
const GAP = 6;

/** A label that is cut shorter than this says nothing. */
const LEAST_LABEL = 40;
/** From this width on, the bars can spare more room for the labels. */
const WIDE = 400;

function captionOf({ label: text, name, needsName }: Bar): string {
  return needsName ? `${text} (${name})` : text;
}

function withName({ label: text, name = text }: Bar, width: number): string {
  const ending = ` (${name})`;
  const room = width - measureText(ending, TEXT_SIZE);
  if (name !== text && room >= Math.min(LEAST_LABEL, measureText(text, TEXT_SIZE)))
    return truncateText(text, room, TEXT_SIZE) + ending;
  return truncateMiddle(name, width, TEXT_SIZE);
}

/** The captions cut to a width, so that no two events read alike. */
function captionsWithin(shown: readonly Bar[], all: readonly Bar[], width: number): string[] {
  return shown.map((it) => {
    if (it.needsName) return withName(it, width);
    const cut = truncateText(it.label, width, TEXT_SIZE);
    const left = cut.slice(0, -1);
    const alike =
      cut !== it.label &&
      cut.endsWith('…') &&
      all.some((other) => other !== it && other.label.startsWith(left));
    return alike ? withName(it, width) : cut;
  });
}

/** The largest values as bars: as many as the height holds. */
export function importanceChart(title: string, bars: readonly Bar[], size: Size): Chart {
  const shown = bars
    .toSorted((a, b) => Number(b.value > a.value) - Number(b.value < a.value))
    .slice(0, Math.max(1, Math.floor((size.height - TOP - 4) / ROW)));
  const widest = (texts: string[]): number =>
    Math.max(0, ...texts.map((text) => measureText(text, TEXT_SIZE)));
  const labelWidth = Math.min(
    (size.width < WIDE ? 0.52 : 0.6) * size.width,
    widest(shown.map(captionOf)) + 1,
  );
  const captions = captionsWithin(shown, bars, labelWidth);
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
    const text = it.remark ? `${it.text}, ${it.remark}` : it.text;
    const fitted = it.remark ? truncateText(text, size.width - to - GAP, TEXT_SIZE) : text;
    return [
      label(captions[i]!, MARGIN + labelWidth, top + 13, 'end'),
      bar({ x: from, y: top + 3, width: to - from, height: ROW - 6 }, `${captionOf(it)}: ${text}`),
      label(fitted, to + GAP, top + 13, 'start'),
    ];
  });
  const heading = shown.length < bars.length ? `${title}: the top ${shown.length} of ${bars.length}` : title;
  return chart(size, heading, [...rows, rule(x(0), TOP, x(0), TOP + shown.length * ROW, 'axis')]);
}
