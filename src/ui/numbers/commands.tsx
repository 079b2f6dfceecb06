import { ChartBar, ListTree, Sigma } from 'lucide-react';
import { chooseGoal } from '../../store/goal';
import { quantifyEveryGate, showGateProbabilities } from '../../store/results/numbers/overlay';
import { useNumbersSettings } from '../../store/results/numbers/settings';
import { focusedGate, showPanel, type Panel } from '../../store/view';
import type { Command } from '../commands/registry';

const gateHasFocus = (): boolean => focusedGate() !== undefined;

function analyseFocusedGate(panel: Panel): void {
  chooseGoal(focusedGate()!);
  showPanel(panel);
}

export const numbersCommands: readonly Command[] = [
  {
    id: 'gate-cut-sets',
    title: 'Cut sets of this gate',
    group: 'Analyse',
    section: 1,
    icon: ListTree,
    enabled: gateHasFocus,
    run: () => analyseFocusedGate('cut-sets'),
  },
  {
    id: 'gate-importance',
    title: 'Probability and importance of this gate',
    group: 'Analyse',
    section: 1,
    icon: ChartBar,
    enabled: gateHasFocus,
    run: () => analyseFocusedGate('importance'),
  },
  {
    id: 'quantify-gates',
    title: "Find every gate's probability",
    group: 'Analyse',
    section: 1,
    icon: Sigma,
    run: quantifyEveryGate,
  },
  {
    id: 'gate-probabilities',
    title: 'Gate probabilities',
    group: 'View',
    section: 7,
    checked: () => useNumbersSettings.getState().gateProbabilities,
    run: () => showGateProbabilities(!useNumbersSettings.getState().gateProbabilities),
  },
];
