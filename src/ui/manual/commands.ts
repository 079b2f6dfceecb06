import { BookOpenText, CircleHelp, GraduationCap } from 'lucide-react';
import { useView } from '../../store/view';
import type { Command } from '../commands/registry';
import { placeNearFocus } from './HelpLink';
import { closeManual, CONTENTS, openManual } from './state';
import { TOPICS } from './topics';

function helpHere(): void {
  if (document.activeElement?.closest('.manual')) closeManual();
  else openManual(placeNearFocus() ?? TOPICS[useView.getState().mode].place);
}

export const manualCommands: readonly Command[] = [
  {
    id: 'manual',
    title: 'Manual',
    group: 'Help',
    section: -1,
    icon: BookOpenText,
    run: () => openManual(CONTENTS),
  },
  {
    id: 'help',
    title: 'Help on this view or panel',
    group: 'Help',
    section: -1,
    icon: CircleHelp,
    keys: ['F1'],
    scope: 'everywhere',
    once: true,
    run: helpHere,
  },
  {
    id: 'tutorial',
    title: 'Tutorial',
    group: 'Help',
    section: -1,
    icon: GraduationCap,
    run: () => openManual(TOPICS.tutorial.place),
  },
];
