import { create } from 'zustand';
import { createJSONStorage, persist, type StateStorage } from 'zustand/middleware';
import { attempt } from './attempt';

export interface Preferences {
  readonly theme: 'system' | 'light' | 'dark';
  readonly sidebarWidth: number;
  readonly inspectorWidth: number;
  /** Null follows the height of the window. */
  readonly panelHeight: number | null;
  readonly sidePanels: boolean;
  readonly manualWidth: number;
  /** The user has been told that this browser may delete the models. */
  readonly toldOfEviction: boolean;
}

/** Preferences are a convenience: where storage is blocked or full, they last until the tab closes. */
const storage: StateStorage = {
  getItem: (key) => attempt(() => localStorage.getItem(key)) ?? null,
  setItem: (key, value) => attempt(() => localStorage.setItem(key, value)),
  removeItem: (key) => attempt(() => localStorage.removeItem(key)),
};

export const usePreferences = create<Preferences>()(
  persist(
    (): Preferences => ({
      theme: 'system',
      sidebarWidth: 236,
      inspectorWidth: 272,
      panelHeight: null,
      sidePanels: true,
      manualWidth: 420,
      toldOfEviction: false,
    }),
    {
      name: 'faultline.preferences',
      storage: createJSONStorage(() => storage),
    },
  ),
);
