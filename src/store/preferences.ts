import { create } from 'zustand';
import { createJSONStorage, persist, type StateStorage } from 'zustand/middleware';
import { attempt } from './attempt';

const RESULTS_PLACES = ['below', 'beside', 'full'] as const;

export type ResultsPlace = (typeof RESULTS_PLACES)[number];

export interface Preferences {
  readonly theme: 'system' | 'light' | 'dark';
  readonly sidebarWidth: number;
  readonly inspectorWidth: number;
  /** Null follows the height of the window. */
  readonly panelHeight: number | null;
  /** Of the results beside the diagram. Null follows the width of the window. */
  readonly resultsWidth: number | null;
  readonly resultsPlace: ResultsPlace;
  /** Null leaves it to the room that there is. */
  readonly sidebarFolded: boolean | null;
  readonly inspectorFolded: boolean | null;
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

/** What was stored, over the defaults. Earlier releases had one switch, `sidePanels`, for both side panels. */
export function restored(stored: unknown, defaults: Preferences): Preferences {
  const { sidePanels, ...chosen } = (stored ?? {}) as Partial<Preferences> & {
    readonly sidePanels?: boolean;
  };
  const folds = sidePanels === false && { sidebarFolded: true, inspectorFolded: true };
  const resultsPlace = RESULTS_PLACES.find((place) => place === chosen.resultsPlace) ?? defaults.resultsPlace;
  return { ...defaults, ...chosen, ...folds, resultsPlace };
}

export const usePreferences = create<Preferences>()(
  persist(
    (): Preferences => ({
      theme: 'system',
      sidebarWidth: 236,
      inspectorWidth: 272,
      panelHeight: null,
      resultsWidth: null,
      resultsPlace: 'below',
      sidebarFolded: null,
      inspectorFolded: null,
      manualWidth: 420,
      toldOfEviction: false,
    }),
    {
      name: 'faultline.preferences',
      storage: createJSONStorage(() => storage),
      merge: restored,
    },
  ),
);
