import { AlignStartHorizontal, CornerDownRight, Goal, PencilLine, Plus, Unlink } from 'lucide-react';
import { typeOf, type EventType } from '../../model/edits/events';
import type { TreeEvent } from '../../model/types';
import { TYPE_TITLES } from '../../model/words';
import { middleOf, visibleBox } from '../../store/canvas/camera';
import { focusedOccurrence, isBlank } from '../../store/canvas/diagram';
import { beginEvent, beginLabel, slotAfter } from '../../store/canvas/draft';
import { changeK, changeType, detach, lineUp, positionAt, shiftFocused } from '../../store/canvas/edits';
import { focusTop } from '../../store/canvas/moves';
import { canDraw, useCanvas } from '../../store/canvas/state';
import { currentModel } from '../../store/document';
import { focusedGate, focusedOverruling, focusedUse } from '../../store/view';
import type { Command } from '../commands/registry';
import { canEditLabel } from './typing';

function focusedEvent(): TreeEvent | undefined {
  const use = focusedUse();
  return use && currentModel().events.get(use.name);
}

/** Adds under the focused gate, or beside the focused leaf. With no focus, a gate starts a tree and a leaf is loose. */
export function addNearFocus(type: EventType): void {
  const use = focusedUse();
  const { page } = useCanvas.getState();
  const leaf = type === 'basic' || type === 'undeveloped' || type === 'house';
  const gate = focusedGate() ?? focusedOverruling()?.measure.fails;
  if (gate !== undefined) beginEvent({ parent: gate }, type, 'palette');
  else if (use?.parent !== undefined) beginEvent(slotAfter(use), type, 'palette');
  else if (page !== undefined) beginEvent({ parent: page }, type, 'palette');
  else
    beginEvent(leaf && !isBlank() ? { position: positionAt(middleOf(visibleBox())) } : {}, type, 'palette');
}

/** With nothing selected it only selects, since the user has not said which gate is to get an input. */
function addSibling(): void {
  const use = focusedUse();
  const failure = focusedOverruling()?.measure.fails;
  if (use) beginEvent(slotAfter(use), 'basic', 'keyboard');
  else if (failure !== undefined) beginEvent({ parent: failure }, 'basic', 'keyboard');
  else if (isBlank()) beginEvent({}, 'or', 'keyboard');
  else focusTop();
}

const onFocus = (): boolean => canDraw() && focusedUse() !== undefined;
const onInput = (): boolean => onFocus() && focusedOccurrence()?.parent !== undefined;

const DRAW = { group: 'Draw', scope: 'diagram' } as const;

const TYPE_KEYS: readonly (readonly [EventType, string?])[] = [
  ['and', 'A'],
  ['or', 'O'],
  ['atleast', 'K'],
  ['inhibit', 'I'],
  ['xor', 'X'],
  ['not', 'N'],
  ['nand'],
  ['nor'],
  ['basic', 'B'],
  ['undeveloped', 'U'],
  ['house', 'H'],
];

export const TYPE_COMMANDS = TYPE_KEYS.map(([type, key]): Command => ({
  ...DRAW,
  id: `type-${type}`,
  title: `Change to ${TYPE_TITLES[type].replace(/^[A-Z](?=[a-z])/, (initial) => initial.toLowerCase())}`,
  section: 2,
  keys: key ? [`Alt+${key}`] : [],
  enabled: onFocus,
  checked: () => {
    const event = focusedEvent();
    return event !== undefined && typeOf(event) === type;
  },
  run: () => changeType(type),
}));

const SHIFTS = [
  ['left', 'ArrowLeft', 'Move left'],
  ['right', 'ArrowRight', 'Move right'],
  ['up', 'ArrowUp', 'Move up a level'],
  ['down', 'ArrowDown', 'Move under the sibling on the left'],
] as const;

export const drawCommands: readonly Command[] = [
  {
    ...DRAW,
    id: 'add-goal',
    title: 'Add a goal',
    icon: Goal,
    keys: ['Alt+G'],
    enabled: canDraw,
    run: () => beginEvent({}, 'or', 'keyboard'),
  },
  {
    ...DRAW,
    id: 'add-input',
    title: 'Add an input',
    icon: CornerDownRight,
    keys: ['Shift+Enter', 'Insert'],
    enabled: onFocus,
    run: () => beginEvent({ parent: focusedUse()?.name }, 'basic', 'keyboard'),
  },
  {
    ...DRAW,
    id: 'add-sibling',
    title: 'Add a sibling',
    icon: Plus,
    keys: ['Enter'],
    enabled: canDraw,
    run: addSibling,
  },
  {
    ...DRAW,
    id: 'edit-label',
    title: 'Edit label',
    icon: PencilLine,
    keys: ['F2'],
    enabled: canEditLabel,
    run: () => beginLabel(focusedUse()!),
  },
  {
    ...DRAW,
    id: 'detach',
    title: 'Detach from its gate',
    icon: Unlink,
    section: 3,
    enabled: onInput,
    run: () => detach(focusedOccurrence()!),
  },
  {
    ...DRAW,
    id: 'line-up',
    title: 'Line up with the goals',
    icon: AlignStartHorizontal,
    section: 3,
    enabled: () => onFocus() && focusedEvent()?.position !== undefined,
    run: () => lineUp(focusedUse()!),
  },
  ...TYPE_COMMANDS,
  ...([1, -1] as const).map((step): Command => ({
    ...DRAW,
    id: step > 0 ? 'raise-k' : 'lower-k',
    title: step > 0 ? 'Raise k' : 'Lower k',
    hidden: 'menu',
    keys: step > 0 ? ['Alt+]', 'Alt+.'] : ['Alt+[', 'Alt+,'],
    enabled: onFocus,
    run: () => changeK(step),
  })),
  ...SHIFTS.map(([direction, key, title]): Command => ({
    ...DRAW,
    id: `shift-${direction}`,
    title,
    hidden: 'menu',
    keys: [`Alt+Shift+${key}`],
    enabled: onInput,
    run: () => shiftFocused(direction),
  })),
];
