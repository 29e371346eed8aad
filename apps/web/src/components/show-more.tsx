import { useEffect, useRef, type ReactNode } from 'react';

interface ShowMoreProps {
  /** How many items the list just before it has. */
  count: number;
  hasMore: boolean;
  loading: boolean;
  loadMore: () => Promise<void>;
}

/** The button after a list. The focus goes on to the first new item, which a keyboard would otherwise skip. */
export function ShowMore({ count, hasMore, loading, loadMore }: ShowMoreProps): ReactNode {
  const foot = useRef<HTMLDivElement>(null);
  const countBefore = useRef<number>(undefined);

  useEffect(() => {
    if (countBefore.current === undefined || count <= countBefore.current) return;
    const item = foot.current?.previousElementSibling?.children[countBefore.current];
    const target = item?.matches('[tabindex]') ? item : item?.querySelector('a, input');
    if (target instanceof HTMLElement) target.focus({ preventScroll: true });
    countBefore.current = undefined;
  }, [count]);

  function more(): void {
    countBefore.current = count;
    void loadMore();
  }

  return (
    <div ref={foot}>
      {hasMore && (
        <button className="button quiet more" aria-disabled={loading} onClick={more}>
          Show more
        </button>
      )}
    </div>
  );
}
