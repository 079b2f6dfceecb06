import { create } from 'zustand';
import { placeAt } from './address';

/** The place of the contents list. */
export const CONTENTS = '';

/** One stay at a place. It outlives the pane, which is drawn anew whenever a dialog opens or closes. */
export interface Visit {
  readonly place: string;
  /** What was searched for, to be marked on the page. */
  readonly query: string;
  /** Undefined until it has been shown. */
  scrollTop?: number;
}

interface ManualState {
  readonly open: boolean;
  readonly visit: Visit;
  /** What Back returns to, latest last. */
  readonly trail: readonly Visit[];
}

export const useManual = create<ManualState>(() => ({
  open: false,
  visit: { place: CONTENTS, query: '' },
  trail: [],
}));

/** What had the focus before the manual took it. */
let opener: Element | null = null;

export function openManual(place: string, query = ''): void {
  if (!document.activeElement?.closest('.manual')) opener = document.activeElement;
  useManual.setState(({ open, visit, trail }) => ({
    open: true,
    visit: { place, query },
    trail: open && visit.place !== place ? [...trail, visit] : trail,
  }));
}

export function searchManual(query: string): void {
  useManual.setState(({ visit, trail }) => ({
    visit: { place: CONTENTS, query, scrollTop: 0 },
    trail: visit.place === CONTENTS ? trail : [...trail, visit],
  }));
}

export function goBackInManual(): void {
  useManual.setState(({ visit, trail }) => ({ visit: trail.at(-1) ?? visit, trail: trail.slice(0, -1) }));
}

export function closeManual(): void {
  useManual.setState({ open: false });
  const target = opener?.isConnected ? opener : document.querySelector('[data-diagram]');
  if (target instanceof HTMLElement) target.focus({ preventScroll: true });
}

/** A link of the manual that was opened in a new tab, or kept as a bookmark, leads to its place. */
export function startManual(): void {
  const follow = (): void => {
    const place = placeAt(location.hash);
    if (place === undefined) return;
    history.replaceState(null, '', location.pathname + location.search);
    openManual(place);
  };
  addEventListener('hashchange', follow);
  follow();
}
