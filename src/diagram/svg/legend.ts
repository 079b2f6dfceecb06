import { isLit, isMeasure, type Appearance } from '../appearance';
import { arrowHead } from '../arrows';
import { badgeMarks, badgeWidth, isInterruption, ROLE_TITLES, type Role } from '../badges';
import type { Colour } from '../colours';
import { CHANGE_LOOKS, type ChangeLook } from '../changeMarks';
import { SMALL_SIZE } from '../geometry';
import { HEAVY, MEDIUM, roundedRectangle, THIN, type Mark } from '../marks';
import { foldMarks, problemMarks } from '../occurrenceMarks';
import { symbolMarks, SYMBOLS, type SymbolKind } from '../symbols';
import { NOT_FAILED, tabMarks, tabWidth } from '../tabs';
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
  dependent: 'Dependent event: no fault, but a measure overruled',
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
  return cut === 'transfer' || cut === 'tree' || cut === 'continued';
}

function symbolEntry(kind: SymbolKind): Entry {
  return {
    title: EXPLAINED[kind] ?? SYMBOLS[kind].title,
    applies: (appearance) =>
      isTransfer(appearance)
        ? kind === 'transfer' && appearance.cut !== 'tree'
        : appearance.symbol === kind && appearance.cut !== 'working',
    sample: element('g', { transform: 'scale(0.58)' }, paint(symbolMarks(kind, -18, { word: '' }))),
  };
}

function roleEntry(role: Role): Entry {
  const sample = { role, numbers: role === 'Latent' ? [] : [1] };
  const width = badgeWidth(sample);
  return {
    title: ROLE_TITLES[role],
    applies: ({ badges }) => badges.some((badge) => badge.role === role),
    sample: paint(badgeMarks([sample], width / 2, 0)),
    width,
  };
}

function tabEntry(text: string, fill: Colour, title: string, applies: Entry['applies']): Entry {
  const width = tabWidth(text);
  return { title, applies, sample: paint(tabMarks(text, fill, -width / 2, 7)), width };
}

function changeEntry(look: ChangeLook): Entry {
  const { word, colour, meaning } = CHANGE_LOOKS[look];
  return tabEntry(word, colour, meaning, ({ change }) => change?.look === look);
}

function entries(): Entry[] {
  return [
    ...(Object.keys(SYMBOLS) as SymbolKind[]).map(symbolEntry),
    {
      title: 'Condition',
      applies: ({ symbol }) => symbol === 'condition',
      sample: paint([{ d: roundedRectangle(-13, -7, 26, 14, 7), stroke: 'line', width: THIN }]),
    },
    {
      ...symbolEntry('transfer'),
      title: 'Transfer to the tree of this name',
      applies: ({ cut }) => cut === 'tree',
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
    {
      title: 'Its inputs are not independent',
      applies: ({ sharedCause }) => sharedCause === true,
      sample: paint([note('shared cause')]),
      width: 64,
    },
    ...(Object.keys(ROLE_TITLES) as Role[]).map(roleEntry),
    ...(Object.keys(CHANGE_LOOKS) as ChangeLook[]).map(changeEntry),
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
    tabEntry(
      'Violation 1',
      'danger',
      'On its fault, or on the way to it',
      ({ violations }) => violations !== undefined,
    ),
    {
      title: 'On the chain of a violation',
      applies: ({ tone }) => tone === 'violated',
      sample: paint([{ d: roundedRectangle(-12, -7, 24, 14, 2), stroke: 'danger', width: MEDIUM }]),
    },
    {
      title: 'Occurs, on the highlighted chain',
      applies: ({ tone }) => isLit(tone),
      sample: paint([
        { d: roundedRectangle(-12, -7, 24, 14, 2), fill: 'dangerSoft', stroke: 'danger', width: HEAVY },
      ]),
    },
    tabEntry('Fault', 'danger', 'Has failed', ({ tone, violations }) => tone === 'fault' && !violations),
    tabEntry(
      NOT_FAILED,
      'conflict',
      'Its measure works, and so overrules another',
      (it) => it.tone === 'working' && isMeasure(it),
    ),
    tabEntry(
      NOT_FAILED,
      'conflict',
      'As the gate over it requires',
      (it) => it.tone === 'working' && !isMeasure(it),
    ),
    {
      title: 'Cause of an interruption',
      applies: ({ tone, badges }) =>
        (isLit(tone) || tone === 'violated') && badges.some(({ role }) => isInterruption(role)),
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
