import { caveatsOf } from '../../model/caveats';
import { dependentsOf, goalsOf } from '../../model/graph';
import type { Highlight } from '../../model/highlight';
import { caption, captionOf } from '../../model/model';
import type { Model } from '../../model/types';
import { TOOL_VERSION } from '../../model/version';
import type { Appearance } from '../appearance';
import { buildDiagram } from '../diagram';
import { drawDiagram, toFigure, type Figure, type FigureOptions } from './figure';
import { legendBlock } from './legend';
import { moved, paint, type SvgBlock } from './paint';
import { cellsBlock, rowsBlock, type Cell, type TableRow } from './tables';

const MARGIN = 16;
const MIN_WIDTH = 720;
/** Text is kept to a readable measure, however wide the tree. */
const MAX_TEXT_WIDTH = 1400;

export interface SheetOptions extends FigureOptions {
  /** As it is to be printed, such as `2031-05-17`. */
  readonly date: string;
  /** A `<metadata>` element that carries the model. It is inserted as it is. */
  readonly metadata?: string;
  /** In words, by goal. A goal that is not listed is "Not checked". */
  readonly verdicts?: ReadonlyMap<string, string>;
  /** Each with the safe goals that it is about, and its answer if it has one. */
  readonly doubts?: readonly {
    readonly text: string;
    readonly goals: readonly string[];
    readonly answer?: string;
  }[];
  /** The importance measure that `heat` shows. */
  readonly heatMeasure?: string;
}

function titleCells(model: Model, goals: readonly string[], date: string): Cell[] {
  const names =
    goals.length > 4 ? `${goals.length} goals` : goals.map((goal) => captionOf(model, goal)).join('; ');
  return [
    { heading: 'Model', text: model.title, bold: true },
    { heading: goals.length > 1 ? 'Goals' : 'Goal', text: names || 'None' },
    ...(model.revision ? [{ heading: 'Revision', text: model.revision, width: 90 }] : []),
    { heading: 'Date', text: date, width: 96 },
    { heading: 'Tool', text: `Faultline ${TOOL_VERSION}`, width: 120 },
  ];
}

function verdictRows(model: Model, goals: readonly string[], verdicts: SheetOptions['verdicts']): TableRow[] {
  const heading = 'Single-fault check';
  if (!goals.some((goal) => verdicts?.has(goal))) return [{ heading, text: 'Not checked', bold: true }];
  return goals.map((goal, i) => ({
    heading: i === 0 ? heading : '',
    text: `${captionOf(model, goal)}: ${verdicts?.get(goal) ?? 'Not checked'}`,
    bold: true,
  }));
}

/** The open doubts, then the answered ones, then any warning that is not among them. */
function doubtRows(model: Model, doubts: NonNullable<SheetOptions['doubts']>): TableRow[] {
  const open = doubts.filter(({ answer }) => answer === undefined);
  const answered = doubts.filter(({ answer }) => answer !== undefined);
  return [
    ...open.map(({ text }, i) => ({ heading: `Doubt ${i + 1}`, text })),
    ...answered.flatMap(({ text, answer }, i) => [
      { heading: `Assumption ${i + 1}`, text },
      { heading: '', text: `Answer: ${answer}` },
    ]),
    ...caveatsOf(model)
      .filter((caveat) => !open.some(({ text }) => text === caveat))
      .map((text) => ({ heading: 'Caution', text })),
  ];
}

function highlightRows({ title, sentence, review }: Highlight, minimal = false): TableRow[] {
  return [
    { heading: minimal ? 'Minimal tree' : 'Highlighted', text: title },
    ...(sentence ? [{ heading: 'Chain', text: sentence }] : []),
    ...(review
      ? [{ heading: 'Status', text: review.note ? `${review.status}: ${review.note}` : review.status }]
      : []),
  ];
}

/** What the numbers on the badges stand for. */
function badgeRows(model: Model, appearances: readonly Appearance[]): TableRow[] {
  const [dependencies, groups] = [new Set<number>(), new Set<number>()];
  for (const { role, numbers } of appearances.flatMap(({ badges }) => badges))
    for (const number of numbers) (role === 'CCF' ? groups : dependencies).add(number);
  const quoted = (name?: string): string =>
    name === undefined ? '(not chosen)' : `“${captionOf(model, name)}”`;
  const rows: TableRow[] = [];
  [...model.dependencies.values()].forEach((dependency, i) => {
    if (!dependencies.has(i + 1)) return;
    const effects = dependentsOf(model, dependency.name).map(
      ({ name, covered }) => ` D: ${quoted(name)}, with C: ${quoted(covered)}.`,
    );
    rows.push({
      heading: `Dependency ${i + 1}`,
      text: `${caption(dependency)}. I: ${quoted(dependency.independent)}.${effects.join('')}`,
    });
  });
  [...model.commonCauses.values()].forEach((group, i) => {
    if (groups.has(i + 1))
      rows.push({
        heading: `CCF ${i + 1}`,
        text: `${caption(group)} (${group.model}): ${group.members.map(quoted).join(', ')}.`,
      });
  });
  return rows;
}

/** Blocks one under another in a frame, with a rule between each two. */
function framed(blocks: readonly SvgBlock[], width: number): SvgBlock {
  let y = MARGIN;
  let [content, rules] = ['', ''];
  for (const block of blocks.filter(({ height }) => height > 0)) {
    if (y > MARGIN) rules += `M${MARGIN} ${y}h${width}`;
    content += `${moved(MARGIN, y, block.content)}\n`;
    y += block.height;
  }
  content += paint([
    { d: rules, stroke: 'line', width: 0.6 },
    { d: `M${MARGIN} ${MARGIN}h${width}V${y}H${MARGIN}z`, stroke: 'text', width: 1.2 },
  ]);
  return { content, width: width + 2 * MARGIN, height: y + MARGIN };
}

function padded({ content, width, height }: SvgBlock, x: number, y: number): SvgBlock {
  return { content: moved(x, y, content), width: width + 2 * x, height: height && height + 2 * y };
}

/** The annotated drawing of a whole model, a branch or a chain: title block, verdicts, diagram and legend. */
export function renderSvg(model: Model, options: SheetOptions): Figure {
  const {
    date,
    metadata = '',
    verdicts,
    doubts = [],
    highlight,
    minimal,
    top,
    probabilities,
    heatMeasure,
  } = options;
  const diagram = buildDiagram(model, options);
  const drawing = drawDiagram(diagram, options);
  const whole = top === undefined && !(minimal && highlight);
  const goals = whole ? goalsOf(model) : diagram.occurrences.slice(0, 1).map(({ event }) => event.name);
  const width = Math.max(MIN_WIDTH, Math.ceil(drawing.width) + 2 * MARGIN);
  const textWidth = Math.min(width, MAX_TEXT_WIDTH);
  const findings = [
    ...verdictRows(model, goals, verdicts),
    ...doubtRows(model, whole ? doubts : doubts.filter((doubt) => doubt.goals.includes(goals[0] ?? ''))),
    ...(highlight ? highlightRows(highlight, minimal) : []),
  ];
  const notes = badgeRows(model, drawing.appearances);
  if (probabilities?.size) {
    const worst =
      model.dependencies.size > 0 ? ' Where measures conflict, the worst case over which one wins.' : '';
    notes.push({
      heading: 'Probabilities',
      text: `For a mission time of ${model.missionTime} hours.${worst}`,
    });
  }
  if (heatMeasure) notes.push({ heading: 'Shading', text: `${heatMeasure}, with its figure over each box.` });
  const sheet = framed(
    [
      cellsBlock(titleCells(model, goals, date), textWidth),
      rowsBlock(findings, textWidth),
      padded(drawing, Math.round((width - drawing.width) / 2), 14),
      padded(legendBlock(drawing.appearances, textWidth - 20), 10, 6),
      rowsBlock(notes, textWidth),
    ],
    width,
  );
  return toFigure({ ...sheet, content: `${metadata}\n${sheet.content}` }, `Fault tree: ${model.title}`);
}
