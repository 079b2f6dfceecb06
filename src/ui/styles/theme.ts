import { create } from 'zustand';
import { THEMED_COLOURS } from '../../diagram/colours';
import { usePreferences } from '../../store/preferences';

const systemDark = matchMedia('(prefers-color-scheme: dark)');

/** The theme in force: the user's choice, or else the system's. */
export const useTheme = create<'light' | 'dark'>(() => 'light');

/** The CSS variable that holds a colour of the theme in force. */
export function variableOf(colour: string): string {
  return `--${colour.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

function applyTheme(): void {
  const { theme } = usePreferences.getState();
  const dark = theme === 'system' ? systemDark.matches : theme === 'dark';
  const { style, dataset } = document.documentElement;
  for (const [name, [inLight, inDark]] of Object.entries(THEMED_COLOURS)) {
    style.setProperty(variableOf(name), dark ? inDark : inLight);
    // For what lies over a drawing, which is light in both themes.
    style.setProperty(`${variableOf(name)}-light`, inLight);
  }
  useTheme.setState(dark ? 'dark' : 'light', true);
  dataset.theme = useTheme.getState();
}

export function startTheme(): void {
  applyTheme();
  systemDark.addEventListener('change', applyTheme);
  usePreferences.subscribe(applyTheme);
}
