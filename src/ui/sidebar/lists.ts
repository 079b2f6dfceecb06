// Which list the sidebar shows.
import { create } from 'zustand';
import { unusedOf } from '../../model/trees';
import { currentModel, onOpen } from '../../store/document';
import { useView } from '../../store/view';
import { isOpen, setOpen } from '../shell/room';

export type SidebarList = 'trees' | 'outline' | 'unused';

interface Lists {
  /** Undefined until the user chooses. */
  readonly chosen: SidebarList | undefined;
  /** The search of the index, which outlasts a look at the outline. */
  readonly query: string;
  /** Its field is to get the focus, once it has loaded. */
  readonly searching: boolean;
}

const UNTOUCHED: Lists = { chosen: undefined, query: '', searching: false };

export const useLists = create<Lists>(() => UNTOUCHED);

export function showList(chosen: SidebarList): void {
  useLists.setState({ chosen });
}

/** Unfolds the sidebar too. */
export function bringUpList(list: SidebarList): void {
  showList(list);
  if (!isOpen('sidebar')) setOpen('sidebar', true);
}

onOpen(() => useLists.setState(UNTOUCHED));

// An unused event is brought into view in its list.
useView.subscribe(({ reveal }, previous) => {
  if (!reveal || reveal === previous.reveal) return;
  if (unusedOf(currentModel()).has(reveal.name)) useLists.setState({ chosen: 'unused' });
});
