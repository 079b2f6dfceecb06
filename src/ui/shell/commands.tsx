import { BookOpen, Command as CommandIcon, FilePlus, Keyboard, Redo2, Search, Undo2 } from 'lucide-react';
import { createModel } from '../../model/model';
import { openModel, redo, undo, useDocument } from '../../store/document';
import { usePreferences } from '../../store/preferences';
import { showMode, showPanel, useView } from '../../store/view';
import { Palette } from '../commands/Palette';
import type { Command } from '../commands/registry';
import { ShortcutSheet } from '../commands/ShortcutSheet';
import { openDialog } from '../kit';
import { EXAMPLES, openExample } from './examples';
import { ExamplesDialog } from './ExamplesDialog';
import { MODES } from './modes';
import { PANELS } from './panels';
import { PLACES } from './places';
import { currentArrangement, isOpen, placeResults, setOpen, toggleResults } from './room';

const SIDES = ['sidebar', 'inspector'] as const;

const THEMES = { system: 'Theme of the system', light: 'Light theme', dark: 'Dark theme' } as const;

export const shellCommands: readonly Command[] = [
  {
    id: 'new',
    title: 'New blank tree',
    group: 'File',
    icon: FilePlus,
    run: () => openModel(createModel(), { kind: 'blank' }),
  },
  {
    id: 'examples',
    title: 'Examples…',
    group: 'File',
    icon: BookOpen,
    run: () => openDialog(<ExamplesDialog />),
  },
  ...EXAMPLES.map(({ id, title }): Command => ({
    id: `example-${id}`,
    title: `Open example: ${title}`,
    group: 'File',
    hidden: 'menu',
    icon: BookOpen,
    run: () => openExample(id),
  })),
  {
    id: 'undo',
    title: 'Undo',
    group: 'Edit',
    icon: Undo2,
    keys: ['Mod+Z'],
    enabled: () => useDocument.getState().past.length > 0,
    run: undo,
  },
  {
    id: 'redo',
    title: 'Redo',
    group: 'Edit',
    icon: Redo2,
    keys: ['Mod+Shift+Z', 'Mod+Y'],
    enabled: () => useDocument.getState().future.length > 0,
    run: redo,
  },
  {
    id: 'search',
    title: 'Search events…',
    group: 'Edit',
    section: 8,
    icon: Search,
    keys: ['Mod+F'],
    run: () => openDialog(<Palette eventsOnly />),
  },
  ...MODES.map(({ mode, title, icon }): Command => ({
    id: `mode-${mode}`,
    title: `Go to ${title}`,
    group: 'Navigate',
    icon,
    run: () => showMode(mode),
  })),
  ...PANELS.map(({ id, title }, i): Command => ({
    id: `panel-${id}`,
    title: `Show ${title}`,
    group: 'Navigate',
    keys: i < 9 ? [`Alt+${i + 1}`] : [],
    run: () => {
      showPanel(id);
      document.querySelector<HTMLElement>(`[data-panel=${id}]`)?.focus();
    },
  })),
  ...SIDES.map((side): Command => ({
    id: `side-${side}`,
    title: side === 'sidebar' ? 'Outline' : 'Inspector',
    group: 'View',
    section: 7,
    checked: () => isOpen(side),
    run: () => setOpen(side, !isOpen(side)),
  })),
  {
    id: 'side-panels',
    title: 'Side panels',
    group: 'View',
    section: 7,
    keys: ['Mod+\\'],
    checked: () => SIDES.some(isOpen),
    run: () => {
      const open = !SIDES.some(isOpen);
      for (const side of SIDES) setOpen(side, open);
    },
  },
  {
    id: 'bottom-panel',
    title: 'Results panel',
    group: 'View',
    section: 8,
    keys: ['Mod+J'],
    checked: () => useView.getState().panel !== null,
    run: toggleResults,
  },
  ...PLACES.map(({ place, title }): Command => ({
    id: `results-${place}`,
    title,
    group: 'View',
    section: 8,
    checked: () => useView.getState().panel !== null && currentArrangement().place === place,
    run: () => placeResults(place),
  })),
  ...(['system', 'light', 'dark'] as const).map((theme): Command => ({
    id: `theme-${theme}`,
    title: THEMES[theme],
    group: 'View',
    section: 9,
    checked: () => usePreferences.getState().theme === theme,
    run: () => void usePreferences.setState({ theme }),
  })),
  {
    id: 'palette',
    title: 'Command palette',
    group: 'Help',
    icon: CommandIcon,
    keys: ['Mod+K'],
    scope: 'everywhere',
    run: () => openDialog(<Palette />),
  },
  {
    id: 'shortcuts',
    title: 'Keyboard shortcuts',
    group: 'Help',
    icon: Keyboard,
    keys: ['Mod+/', '?'],
    run: () => openDialog(<ShortcutSheet />),
  },
];
