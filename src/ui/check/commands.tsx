import { CircleHelp, CircleStop, FlaskConical, ShieldCheck } from 'lucide-react';
import { isFault, isMarkedGoal } from '../../model/model';
import { currentModel } from '../../store/document';
import { useCheck } from '../../store/results/check';
import { cancelCheck, checkGate, runCheck, setLive } from '../../store/results/checkRun';
import { leaveDoubts, showDoubts } from '../../store/results/chosenDoubt';
import { tryFaults } from '../../store/results/whatIf';
import { focusedGate, selectedNames, showPanel, useView } from '../../store/view';
import type { Command } from '../commands/registry';
import { setGoalMark } from './goalQuestion';

function isFocusMarked(): boolean {
  return isMarkedGoal(currentModel().events.get(focusedGate() ?? ''));
}

export const checkCommands: readonly Command[] = [
  {
    id: 'check',
    title: 'Check single-fault safety',
    group: 'Analyse',
    icon: ShieldCheck,
    keys: ['Mod+Enter'],
    scope: 'everywhere',
    run() {
      showPanel('violations');
      leaveDoubts();
      runCheck();
    },
  },
  {
    id: 'check-gate',
    title: 'Check this gate',
    group: 'Analyse',
    icon: ShieldCheck,
    enabled: () => focusedGate() !== undefined,
    run() {
      showPanel('violations');
      leaveDoubts();
      checkGate(focusedGate()!);
    },
  },
  {
    id: 'mark-goal',
    title: 'Always check this gate as a goal',
    group: 'Analyse',
    enabled: () => focusedGate() !== undefined,
    checked: isFocusMarked,
    run: () => setGoalMark(focusedGate()!, !isFocusMarked()),
  },
  {
    id: 'doubts',
    title: 'Show the doubts',
    group: 'Analyse',
    icon: CircleHelp,
    run: () => showDoubts(),
  },
  {
    id: 'cancel-check',
    title: 'Cancel the check',
    group: 'Analyse',
    icon: CircleStop,
    enabled: () => useCheck.getState().phase !== 'idle',
    run: cancelCheck,
  },
  {
    id: 'live-check',
    title: 'Check again after each edit',
    group: 'Analyse',
    checked: () => useCheck.getState().live,
    run: () => setLive(!useCheck.getState().live),
  },
  {
    id: 'minimal-tree',
    title: 'Show the minimal tree alone',
    group: 'Analyse',
    enabled: () => useView.getState().highlight !== null && useView.getState().picker === null,
    checked: () => useView.getState().isolate,
    run: () => useView.setState(({ isolate }) => ({ isolate: !isolate })),
  },
  {
    id: 'what-if-selected',
    title: 'What if the selected events fail',
    group: 'Analyse',
    icon: FlaskConical,
    enabled: () => selectedNames().some((name) => isFault(currentModel().events.get(name))),
    run() {
      showPanel('what-if');
      tryFaults(selectedNames());
    },
  },
];
