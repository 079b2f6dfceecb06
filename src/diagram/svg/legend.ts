import { isLit, type Appearance } from '../appearance';
import { arrowHead } from '../arrows';
import { badgeMarks, ROLE_TITLES, type Role } from '../badges';
import { SMALL_SIZE } from '../geometry';
import { HEAVY, roundedRectangle, THIN, type Mark } from '../marks';
import { foldMarks, problemMarks, tabMarks } from '../occurrenceMarks';
import { symbolMarks, SYMBOLS, type SymbolKind } from '../symbols';
import { FALLBACK_STRETCH, measureText } from '../text';
import { element } from './markup';
import { moved, paint, type SvgBlock } from './paint';

interface Entry {
  readonly title: string;
  readonly applies: (appearance: Appearance) => boolean;
  /** Centred on the origin. */
  readonly sample: string;
  readonly width?: number;
}

const TEXT_SIZE = 11;
const ROW = 30;
const EXPLAINED: Partial<Record<SymbolKind, string>> = {
  atleast: 'k/n: at least k of n inputs',
  transfer: 'Transfer to the gate with this number',
};

const note = (text: string, bold = false): Mark => ({
  text,
  x: 0,
  y: 4,
  size: SMALL_SIZE,
  fill: 'textMuted',
  bold,
});

function isTransfer({ cut }: Appearance): boolean {
  return cut === 'transfer' || cut === 'continued';
}

function symbolEntry(kind: SymbolKind): Entry {
  return {
    title: EXPLAINED[kind] ?? SYMBOLS[kind].title,
    applies: (appearance) =>
      isTransfer(appearance)
        ? kind === 'transfer'
        : appearance.symbol === kind && appearance.cut !== 'working',
    sample: element('g', { transform: 'scale(0.58)' }, paint(symbolMarks(kind, -18, { word: '' }))),
  };
}

function roleEntry(role: Role): Entry {
  const width = role === 'CCF' ? 38 : 24;
  return {
    title: ROLE_TITLES[role],
    applies: ({ badges }) => badges.some((badge) => badge.role === role),
    sample: paint(badgeMarks([{ role, numbers: [1] }], width / 2, 0)),
    width,
  };
}

function entries(): Entry[] {
  return [
    ...(Object.keys(SYMBOLS) as SymbolKind[]).map(symbolEntry),
    {
      title: 'Condition',
      applies: ({ symbol }) => symbol === 'condition',
      sample: paint([{ d: roundedRectangle(-13, -7, 26, 14, 7), stroke: 'line', width: THIN }]),
    },
    { title: 'Inputs not shown', applies: ({ cut }) => cut === 'folded', sample: paint(foldMarks(-7)) },
    {
      title: 'Repeated event, with its uses',
      applies: ({ uses }) => uses !== undefined,
      sample: paint([note('×2', true)]),
      width: 16,
    },
    {
      title: 'Probability',
      applies: ({ probability }) => probability !== undefined,
      sample: paint([note('0.01')]),
    },
    ...(Object.keys(ROLE_TITLES) as Role[]).map(roleEntry),
    {
      title: 'Unfinished',
      applies: ({ problem }) => problem?.severity === 'error',
      sample: paint(problemMarks('error', 0, 0)),
    },
    {
      title: 'Has a warning',
      applies: ({ problem }) => problem?.severity === 'warning',
      sample: paint(problemMarks('warning', 0, 0)),
    },
    {
      title: 'Occurs, on the chain',
      applies: ({ tone }) => isLit(tone),
      sample: paint([
        { d: roundedRectangle(-12, -7, 24, 14, 2), fill: 'dangerSoft', stroke: 'danger', width: HEAVY },
      ]),
    },
    {
      title: 'Has failed',
      applies: ({ tone }) => tone === 'fault',
      sample: paint(tabMarks('Fault', 'danger', -18, 7)),
      width: 36,
    },
    {
      title: 'Has not failed, and so interrupts',
      applies: ({ tone }) => tone === 'working',
      sample: paint(tabMarks('Working', 'success', -26, 7)),
      width: 52,
    },
    {
      title: 'Cause of an interruption',
      applies: ({ tone, badges }) => isLit(tone) && badges.some(({ role }) => role === 'D'),
      sample: paint([
        { d: 'M-16 0H8', stroke: 'conflict', width: 1.8, dashed: true },
        arrowHead({ x: 16, y: 0 }, -1),
      ]),
      width: 32,
    },
  ];
}

/** Explains what these occurrences show and nothing else, in rows no wider than `width`. */
export function legendBlock(appearances: readonly Appearance[], width: number): SvgBlock {
  let [x, y] = [0, 0];
  let content = '';
  for (const { title, applies, sample, width: sampleWidth = 26 } of entries()) {
    if (!appearances.some(applies)) continue;
    const needed = sampleWidth + 7 + measureText(title, TEXT_SIZE) * FALLBACK_STRETCH;
    if (x > 0 && x + needed > width) [x, y] = [0, y + ROW];
    const words: Mark = {
      text: title,
      x: sampleWidth / 2 + 7,
      y: 4,
      size: TEXT_SIZE,
      fill: 'text',
      anchor: 'start',
    };
    content += `${moved(x + sampleWidth / 2 + 1, y + ROW / 2, sample + paint([words]))}\n`;
    x += Math.ceil(needed) + 22;
  }
  return { content, width, height: content ? y + ROW : 0 };
}
