import { create } from 'zustand';

export interface Notice {
  readonly id: number;
  /** An error stays until it is dismissed. The others go by themselves, unless they offer an action. */
  readonly tone: 'info' | 'success' | 'warning' | 'error';
  readonly text: string;
  readonly action?: { readonly label: string; readonly run: () => void } | undefined;
}

const MOST_SHOWN = 4;

export const useNotices = create<{ readonly notices: readonly Notice[] }>(() => ({ notices: [] }));

let lastId = 0;

export function notify(tone: Notice['tone'], text: string, action?: Notice['action']): void {
  const others = useNotices.getState().notices.filter((notice) => notice.text !== text);
  useNotices.setState({ notices: [...others, { id: ++lastId, tone, text, action }].slice(-MOST_SHOWN) });
}

export function dismissNotice(id: number): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((notice) => notice.id !== id) }));
}
