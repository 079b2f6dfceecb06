import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useRef, type ComponentProps, type ReactNode } from 'react';

interface VirtualListProps<T> extends Omit<ComponentProps<'div'>, 'children'> {
  readonly items: readonly T[];
  /** An estimate: each row is measured once it is drawn. */
  readonly rowHeight?: number;
  /** This row is kept in view whenever the index or the list's height changes. */
  readonly current?: number | undefined;
  readonly children: (item: T, index: number) => ReactNode;
}

/** Draws only the rows in view. It fills the flex column that it is put in. */
export function VirtualList<T>({
  items,
  rowHeight = 28,
  current,
  className = '',
  children,
  ...rest
}: VirtualListProps<T>): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const virtualizer = useVirtualizer({
    count: items.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    overscan: 8,
    useFlushSync: false,
  });
  const height = virtualizer.scrollRect?.height;
  useEffect(() => {
    if (current === undefined || current < 0) return;
    // Scrolling forces a layout of the page, which a row well inside the view does not need.
    const { startIndex = 0, endIndex = 0 } = virtualizer.range ?? {};
    if (current <= startIndex || current >= endIndex) virtualizer.scrollToIndex(current);
  }, [current, height, virtualizer]);
  const rows = virtualizer.getVirtualItems();
  return (
    <div ref={scroller} className={`virtual-list ${className}`} {...rest}>
      <div role="none" style={{ height: virtualizer.getTotalSize(), paddingTop: rows[0]?.start }}>
        {rows.map(({ index, key }) => (
          <div role="none" key={key} data-index={index} ref={virtualizer.measureElement}>
            {children(items[index] as T, index)}
          </div>
        ))}
      </div>
    </div>
  );
}
