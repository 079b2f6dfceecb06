// A drawing as a set of framed sheets: the tree, and after it the findings, the legend and the notes.
import type { Model } from '../../model/types';
import type { Appearance } from '../appearance';
import { small, type Mark } from '../marks';
import type { Size } from '../packing';
import { hasStacks, paginate, STACKS, type PlacedPart } from '../pages';
import { findingRows } from './findings';
import { flow, type Passage } from './flow';
import { framed, padded } from './frame';
import { legendBlock } from './legend';
import { noteRows } from './notes';
import { paint, type SvgBlock } from './paint';
import { PagePainter, scaled } from './printPages';
import { goalsShown, type SheetOptions } from './sheet';
import { headingsOf, headRows } from './sheetVerdicts';
import { rowsBlock } from './tables';
import { titleBlock } from './titleBlock';

export interface SheetSet {
  readonly count: number;
  /** The parts of the tree on each sheet. The last sheets may hold only text, and are not among these. */
  readonly pages: readonly (readonly PlacedPart[])[];
  readonly appearances: readonly Appearance[];
  /** From 1. */
  readonly draw: (number: number) => SvgBlock;
}

/** A `loose` sheet fills its paper, and its set explains itself. One that is `bound` into a report does neither. */
type Binding = 'loose' | 'bound';

const SHEET_CELL = 124;
const POINTER_WIDTH = 150;
const TOP_GAP = 4;
/** Keeps a rail from running along the frame. */
const SIDE_GAP = 6;
/** What a report's chapter has beside its only sheet: its heading and the legend. */
const CHAPTER_HEAD = 190;
const CHAPTER_HEADING = 60;
/** A tree that leaves most of its only sheet empty is drawn up to this much larger. */
const MOST_ENLARGED = 1.25;
/** Text begins under the tree only where it all fits, or has this much room. */
const LEAST_TEXT_HEIGHT = 160;

const heightOf = (blocks: readonly SvgBlock[]): number => blocks.reduce((sum, { height }) => sum + height, 0);

function passagesOf(
  model: Model,
  options: SheetOptions,
  pages: SheetSet['pages'],
  appearances: readonly Appearance[],
  width: number,
): [findings: Passage, legend: SvgBlock, notes: Passage] {
  const goals = goalsShown(model, options);
  const [findings, head] = [findingRows(model, goals, options), headRows(model, goals, options)];
  const unsaid = findings.filter(({ text }) => !head.some((row) => row.text === text));
  // Of several goals, each verdict is needed again over its own violations.
  const needed = unsaid.length > 0 && findings.length - unsaid.length > 1 ? findings : unsaid;
  const stacks = hasStacks(pages) ? [{ heading: 'Columns', text: STACKS }] : [];
  return [
    needed,
    padded(legendBlock(appearances, width - 20), 10, 6),
    [...stacks, ...noteRows(model, appearances, options)],
  ];
}

/** Where to turn for what comes after this sheet. A place is 0 if the set does not have it. */
function pointerMarks(
  { findings, legend }: Record<'findings' | 'legend', number>,
  sheet: number,
  width: number,
): Mark[] {
  const places =
    findings === legend ? { 'Findings and legend': legend } : { Findings: findings, Legend: legend };
  const lines = Object.entries(places).filter(([, place]) => place > sheet);
  return lines.map(([what, place], i) =>
    small(`${what}: sheet ${place}`, width - 10, 26 + 12 * i - 6 * lines.length, { anchor: 'end' }),
  );
}

/** `size` is that of the frame. */
export function planSheets(model: Model, options: SheetOptions, size: Size, binding: Binding): SheetSet {
  const { width } = size;
  const goals = goalsShown(model, options);
  const title = (text: string): SvgBlock =>
    titleBlock(
      model,
      { goals, date: options.date, more: [{ heading: 'Sheet', text, width: SHEET_CELL, bold: true }] },
      width,
    );
  const verdicts = rowsBlock(
    headRows(model, goals, options),
    binding === 'loose' ? width - POINTER_WIDTH : width,
  );
  const room = { width, height: size.height - heightOf([title('1'), verdicts]) };
  const treeWidth = width - 2 * SIDE_GAP;
  const treeHeight = room.height - TOP_GAP;

  const pagination = paginate(
    model,
    { ...options, headings: headingsOf(model, goals, options) },
    { width: treeWidth, height: treeHeight },
  );
  const { pages } = pagination;
  const painter = new PagePainter(model, pagination, options, 'Sheet');
  const appearances = pages.flat().flatMap((part) => painter.appearances(part));
  const passages = binding === 'loose' ? passagesOf(model, options, pages, appearances, width) : [];

  const tree = (parts: readonly PlacedPart[], mostScale: number, height: number): SvgBlock => {
    const page = painter.page(parts);
    const scale = Math.min(mostScale, treeWidth / page.width, height / page.height);
    const block = { content: scaled(scale, page.content), width, height: Math.ceil(page.height * scale) };
    const { content } = padded(block, Math.round((width - page.width * scale) / 2), TOP_GAP);
    return { content, width, height: block.height + TOP_GAP };
  };
  const textHeight = heightOf(flow(passages, room, Infinity).flat());
  let last = tree(pages.at(-1) ?? [], 1, treeHeight);
  if (pages.length === 1) {
    const wanted = binding === 'loose' ? [textHeight] : [CHAPTER_HEAD, CHAPTER_HEADING];
    const beside = wanted.find((height) => last.height + height < room.height) ?? 0;
    last = tree(pages[0]!, MOST_ENLARGED, treeHeight - beside - 1);
  }
  const free = room.height - last.height;
  const texts = flow(passages, room, free >= Math.min(textHeight, LEAST_TEXT_HEIGHT) ? free : 0);
  const lastOfTree = Math.max(1, pages.length);
  const count = lastOfTree + texts.length - 1;
  const [findings, legend] = passages;
  const legendAt = texts.findIndex((blocks) => blocks.some((block) => block === legend));
  const places = {
    findings:
      Array.isArray(findings) && findings.length > 0 ? lastOfTree + (texts[0]!.length > 0 ? 0 : 1) : 0,
    legend: legendAt === -1 ? 0 : lastOfTree + legendAt,
  };

  const draw = (number: number): SvgBlock => {
    const blocks = [
      title(`${number} of ${count}`),
      { ...verdicts, content: verdicts.content + paint(pointerMarks(places, number, width)) },
    ];
    if (number <= lastOfTree)
      blocks.push(number === lastOfTree ? last : tree(pages[number - 1]!, 1, treeHeight));
    return framed(
      [...blocks, ...(texts[number - lastOfTree] ?? [])],
      width,
      binding === 'loose' ? size.height : 0,
    );
  };
  return { count, pages, appearances, draw };
}
