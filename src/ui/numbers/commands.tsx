import { ChartBar, ListTree, Sigma } from 'lucide-react';
import { currentModel } from '../../store/document';
import { quantifyEveryGate, showGateProbabilities } from '../../store/numbersOverlay';
import { chooseGate, useNumbersSettings } from '../../store/numbersSettings';
import { focusedUse, showPanel, type Panel } from '../../store/view';
import type { Command } from '../commands/registry';

function gateHasFocus(): boolean {
  const use = focusedUse();
  return use !== undefined && currentModel().events.get(use.name)?.kind === 'gate';
}

function analyseFocusedGate(panel: Panel): void {
  chooseGate(focusedUse()!.name);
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
