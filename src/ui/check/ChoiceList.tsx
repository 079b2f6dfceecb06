import { useId, type KeyboardEvent, type ReactNode } from 'react';
import { VirtualList } from '../kit';

interface ChoiceListProps<T> {
  readonly label: string;
  readonly items: readonly T[];
  /** The index of the chosen item, or -1. */
  readonly chosen: number;
  readonly rowHeight: number;
  readonly onChoose: (item: T) => void;
  /** Follows `onChoose` on a click, and is what Enter does. */
  readonly onOpen?: (item: T) => void;
  readonly isDisabled?: (item: T) => boolean;
  readonly children: (item: T) => ReactNode;
}

/** A list box of any length. It is one tab stop, and the arrow keys choose. */
export function ChoiceList<T>({
  label,
  items,
  chosen,
  rowHeight,
  onChoose,
  onOpen,
  isDisabled = () => false,
  children,
}: ChoiceListProps<T>): ReactNode {
  const id = useId();
  const choose = (item: T | undefined, opens: boolean): void => {
    if (item === undefined || isDisabled(item)) return;
    onChoose(item);
    if (opens) onOpen?.(item);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const target = {
      ArrowDown: chosen + 1,
      ArrowUp: Math.max(chosen - 1, 0),
      Home: 0,
      End: items.findLastIndex((item) => !isDisabled(item)),
      Enter: Math.max(chosen, 0),
    }[event.key];
    if (target === undefined || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    event.stopPropagation();
    choose(items[target], event.key === 'Enter');
  };
  return (
    <VirtualList
      role="listbox"
      aria-label={label}
      aria-activedescendant={chosen < 0 ? undefined : `${id}-${chosen}`}
      tabIndex={0}
      current={chosen}
      {...{ items, rowHeight, onKeyDown }}
    >
      {(item, index) => (
        <div
          id={`${id}-${index}`}
          role="option"
          className="list-row"
          aria-selected={index === chosen}
          aria-disabled={isDisabled(item)}
          aria-posinset={index + 1}
          aria-setsize={items.length}
          onClick={() => choose(item, true)}
        >
          {children(item)}
        </div>
      )}
    </VirtualList>
  );
}
