import type { GateType, TreeEvent } from '../model/types';
import type { Colour } from './colours';
import { SMALL_SIZE, SYMBOL_HEIGHT } from './geometry';
import { circle, THIN, type Mark } from './marks';
import { measureText } from './text';

export type SymbolKind = GateType | 'basic' | 'undeveloped' | 'house' | 'dependent' | 'transfer';

interface Shape {
  readonly title: string;
  /** The outline, for a symbol whose top is at (0, y). */
  readonly outline: (y: number) => string;
  /** Drawn inside it, in the colour of conflicts. */
  readonly sign?: (y: number) => string;
  readonly fill: Colour;
  readonly word?: string;
  /** How far under the top the word's baseline is. */
  readonly baseline: number;
  /** How far under the top the line from the inputs meets a gate. */
  readonly foot?: number;
  readonly negated?: boolean;
}

const and = (y: number): string => `M-21 ${y + 36}v-15a21 21 0 0 1 42 0v15z`;
const or = (y: number): string => `M0 ${y}c14 6 22 18 22 38q-22 -11 -44 0c0 -20 8 -32 22 -38z`;
const xor = (y: number): string =>
  `M0 ${y}c14 5 22 16 22 34q-22 -10 -44 0c0 -18 8 -29 22 -34zM-22 ${y + 38}q22 -10 44 0q-22 -10 -44 0z`;

/** The symbols of NUREG-0492 and IEC 61025. They have none for a dependent event, which is ours. */
export const SYMBOLS: Readonly<Record<SymbolKind, Shape>> = {
  and: { title: 'AND gate', outline: and, fill: 'andGate', word: 'AND', baseline: 26, foot: 36 },
  or: { title: 'OR gate', outline: or, fill: 'orGate', word: 'OR', baseline: 24.5, foot: 32.5 },
  atleast: { title: 'k-of-n gate', outline: or, fill: 'otherGate', word: 'k/n', baseline: 25, foot: 32.5 },
  not: {
    title: 'NOT gate',
    outline: (y) => `M0 ${y}l19 32h-38z`,
    fill: 'otherGate',
    baseline: 0,
    foot: 32,
    negated: true,
  },
  nand: {
    title: 'NAND gate',
    outline: and,
    fill: 'andGate',
    word: 'NAND',
    baseline: 27,
    foot: 36,
    negated: true,
  },
  nor: {
    title: 'NOR gate',
    outline: or,
    fill: 'orGate',
    word: 'NOR',
    baseline: 26,
    foot: 32.5,
    negated: true,
  },
  xor: { title: 'XOR gate', outline: xor, fill: 'orGate', word: 'XOR', baseline: 24, foot: 33 },
  inhibit: {
    title: 'Inhibit gate',
    outline: (y) => `M0 ${y}l17 9.5v19l-17 9.5l-17 -9.5v-19z`,
    fill: 'andGate',
    baseline: 0,
    foot: 38,
  },
  basic: { title: 'Basic event', outline: (y) => circle(0, y + 17, 17), fill: 'paper', baseline: 21 },
  undeveloped: {
    title: 'Undeveloped event',
    outline: (y) => `M0 ${y}l23 17l-23 17l-23 -17z`,
    fill: 'paper',
    baseline: 21,
  },
  house: { title: 'House event', outline: (y) => `M0 ${y}l18 13v22h-36v-22z`, fill: 'paper', baseline: 27 },
  dependent: {
    title: 'Dependent event',
    outline: (y) => circle(0, y + 17, 17),
    sign: (y) => `M3 ${y + 5}l-11 14h7l-2 10l11 -14h-7z`,
    fill: 'conflictSoft',
    baseline: 21,
  },
  transfer: { title: 'Transfer', outline: (y) => `M0 ${y}l22 35h-44z`, fill: 'paper', baseline: 30.5 },
};

export function symbolOf(event: TreeEvent): SymbolKind {
  return event.kind === 'gate' ? event.type : event.kind;
}

/** What is written in an event's symbol, where that is not the same for all of its kind. */
export function wordOf(event: TreeEvent): string | undefined {
  if (event.kind === 'house') return event.state ? 'true' : 'false';
  if (event.kind !== 'gate' || event.type !== 'atleast') return undefined;
  const vote = `${event.k}/${event.inputs.length}`;
  return measureText(vote, SMALL_SIZE, true) <= 34 ? vote : `≥${event.k}`;
}

interface SymbolStyle {
  readonly word?: string;
  readonly stroke?: Colour;
  readonly fill?: Colour;
  readonly width?: number;
  /** Draw the start of the line to the inputs. */
  readonly fed?: boolean;
}

export function symbolMarks(kind: SymbolKind, y: number, style: SymbolStyle = {}): Mark[] {
  const shape = SYMBOLS[kind];
  const { word = shape.word, stroke = 'line', fill = shape.fill, width = THIN, fed } = style;
  const marks: Mark[] = [];
  if (fed) marks.push({ d: `M0 ${y + (shape.foot ?? 34)}V${y + SYMBOL_HEIGHT}`, stroke, width });
  marks.push({ d: shape.outline(y), fill, stroke, width });
  if (shape.sign) marks.push({ d: shape.sign(y), fill: 'conflict' });
  if (shape.negated) marks.push({ d: circle(0, y - 3.5, 3.5), fill: 'paper', stroke, width: THIN });
  if (word)
    marks.push({ text: word, x: 0, y: y + shape.baseline, size: SMALL_SIZE, fill: 'text', bold: true });
  return marks;
}
