import { create } from 'zustand';
import { usePreferences } from '../../store/preferences';

const systemDark = matchMedia('(prefers-color-scheme: dark)');

/** The theme in force: the user's choice, or else the system's. */
export const useTheme = create<'light' | 'dark'>(() => 'light');

function applyTheme(): void {
  const { theme } = usePreferences.getState();
  const dark = theme === 'system' ? systemDark.matches : theme === 'dark';
  useTheme.setState(dark ? 'dark' : 'light', true);
  document.documentElement.dataset.theme = useTheme.getState();
}

export function startTheme(): void {
  applyTheme();
  systemDark.addEventListener('change', applyTheme);
  usePreferences.subscribe(applyTheme);
}
