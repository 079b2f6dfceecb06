import { create } from 'zustand';
import { createJSONStorage, persist, type StateStorage } from 'zustand/middleware';

export interface Preferences {
  readonly theme: 'system' | 'light' | 'dark';
  readonly sidebarWidth: number;
  readonly inspectorWidth: number;
  /** Null follows the height of the window. */
  readonly panelHeight: number | null;
  readonly sidePanels: boolean;
}

/** Preferences are a convenience: where storage is blocked or full, they last until the tab closes. */
function quietly<T>(act: (storage: Storage) => T): T | null {
  try {
    return act(localStorage);
  } catch {
    return null;
  }
}

const storage: StateStorage = {
  getItem: (key) => quietly((it) => it.getItem(key)),
  setItem: (key, value) => quietly((it) => it.setItem(key, value)),
  removeItem: (key) => quietly((it) => it.removeItem(key)),
};

export const usePreferences = create<Preferences>()(
  persist(
    (): Preferences => ({
      theme: 'system',
      sidebarWidth: 236,
      inspectorWidth: 272,
      panelHeight: null,
      sidePanels: true,
    }),
    {
      name: 'faultline.preferences',
      storage: createJSONStorage(() => storage),
    },
  ),
);
