import type { Doubt } from '../../analysis/doubts/types';
import { fromImport } from '../../model/caveats';
import { setType } from '../../model/edits/events';
import { deleteEvents } from '../../model/edits/remove';
import { mergeEvents } from '../../model/edits/rename';
import { parentsOf } from '../../model/graph';
import type { DoubtKind, Model } from '../../model/types';
import { beginEvent } from '../../store/canvas/draft';
import { currentModel, edit } from '../../store/document';
import { keepingGoal } from '../../store/goal';
import { chooseDoubt } from '../../store/results/chosenDoubt';
import { tryFaults } from '../../store/results/whatIf';
import { revealEvent, select, showMode, showPanel } from '../../store/view';
import { openDialog } from '../kit';
import { ConnectDialog } from './ConnectDialog';
import { setGoalMark } from './goalQuestion';

/** A way to mend a doubt, or to look into it. */
export interface Offer {
  readonly label: string;
  readonly run: () => void;
}

const editing = (label: string, step: string, change: (model: Model) => Model): Offer => ({
  label,
  run: () => void edit(step, change),
});

/** Selects the events, and brings the first into view. */
function show(events: readonly string[]): void {
  keepingGoal(() => {
    revealEvent(events[0]!);
    select(events.toReversed().map((name) => ({ name, parent: parentsOf(currentModel(), name)[0] })));
  });
}

const them = ({ length }: readonly string[]): string =>
  length === 1 ? 'it' : length === 2 ? 'them' : `all ${length}`;

const connectOrDelete = ({ events }: Doubt): Offer[] => [
  { label: 'Connect…', run: () => openDialog(<ConnectDialog events={events} />) },
  editing(`Delete ${them(events)}`, 'Delete loose events', (model) => deleteEvents(model, events)),
];

export const OFFERS: Record<DoubtKind, (doubt: Doubt) => Offer[]> = {
  'same-fault': ({ events }) => [
    editing(`Merge ${them(events)}`, 'Merge', (model) =>
      events.slice(1).reduce((merged, name) => mergeEvents(merged, events[0]!, name), model),
    ),
  ],
  'not-checked': ({ events }) => [{ label: 'Check it as a goal', run: () => setGoalMark(events[0]!, true) }],
  house: ({ events, witness }) => [
    {
      label: 'What if',
      run() {
        showPanel('what-if');
        tryFaults([...events, ...(witness?.failed ?? [])]);
      },
    },
  ],
  certain: ({ events }) => [
    editing(
      events.length > 1 ? `Make ${them(events)} house events` : 'Make it a house event',
      'Make house events',
      (model) => setType(model, events, 'house'),
    ),
  ],
  unreachable: (doubt) => [
    {
      label: 'Show what blocks it',
      run() {
        chooseDoubt(doubt);
        show(doubt.events.length > 1 ? doubt.events.slice(1) : doubt.events);
      },
    },
  ],
  undeveloped: ({ events, witness }) => [
    {
      label: 'Develop them',
      run() {
        const first = witness?.failed[0] ?? events[0]!;
        keepingGoal(() => {
          revealEvent(first);
          beginEvent({ parent: first }, 'basic', 'keyboard');
        });
      },
    },
  ],
  loose: connectOrDelete,
  'loose-conflict': connectOrDelete,
  import: ({ warning }) =>
    currentModel().importWarnings?.some((text) => fromImport(text) === warning)
      ? []
      : [{ label: 'Open the design', run: () => showMode('design') }],
};
