import { create } from 'zustand';

export interface NoticeAction {
  readonly label: string;
  readonly run: () => void;
}

export interface ScreenNotice {
  readonly id: number;
  readonly tone: 'info' | 'success' | 'warning' | 'error';
  readonly text: string;
  readonly actions: readonly NoticeAction[];
  /** It stays until it is dismissed. */
  readonly lasting: boolean;
}

const MOST_SHOWN = 4;

export const useNotices = create<{ readonly notices: readonly ScreenNotice[] }>(() => ({ notices: [] }));

let lastId = 0;

/** Gives the notice's id. */
export function showNotice(notice: Omit<ScreenNotice, 'id'>): number {
  const others = useNotices.getState().notices.filter(({ text }) => text !== notice.text);
  useNotices.setState({ notices: [...others, { ...notice, id: ++lastId }].slice(-MOST_SHOWN) });
  return lastId;
}

/** An error stays until it is dismissed. The others go by themselves, unless they offer an action. */
export function notify(tone: ScreenNotice['tone'], text: string, action?: NoticeAction): void {
  showNotice({
    tone,
    text,
    actions: action ? [action] : [],
    lasting: tone === 'error' || action !== undefined,
  });
}

/** Takes a notice's buttons away, and lets it go by itself. */
export function withdrawActions(id: number): void {
  const { notices } = useNotices.getState();
  if (notices.some((notice) => notice.id === id && notice.actions.length > 0))
    useNotices.setState({
      notices: notices.map((notice) =>
        notice.id === id ? { ...notice, actions: [], lasting: false } : notice,
      ),
    });
}

export function dismissNotice(id: number): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((notice) => notice.id !== id) }));
}
