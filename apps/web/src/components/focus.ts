import { useEffect, useRef, type RefObject } from 'react';
import { useLocation, useNavigationType } from 'react-router';

/** For each entry of the history, the link by which it was left: its address, and which of its twins it is. */
const exits = new Map<string, { readonly href: string; readonly index: number }>();

/**
 * Keeps the focus of a keyboard or screen reader in a sensible place. A new screen starts at its heading, Back
 * returns to the link that was followed, and a control that vanishes hands over to the nearest part around it
 * that has `tabIndex={-1}`.
 */
export function useFocusKeeper(main: RefObject<HTMLElement | null>): void {
  const { key } = useLocation();
  const backOrForward = useNavigationType() === 'POP';
  const firstKey = useRef<string | undefined>(key);

  useEffect(() => {
    const page = main.current;
    if (!page) return;
    // A page that has just loaded starts at its top, as on any site.
    if (key !== firstKey.current) firstKey.current = undefined;
    const typing = document.activeElement instanceof HTMLInputElement;
    let arriving = firstKey.current === undefined && !typing;
    let around: Element[] = [];

    const mend = (): void => {
      if (arriving) {
        // The heading comes later if the screen has to load.
        const target = (backOrForward && exitOf(page, key)) || page.querySelector('h1');
        focus(target ?? page);
        arriving = !target;
      } else if (document.activeElement === document.body && around[0]?.isConnected === false) {
        const part = around.find((it) => it.isConnected && it !== page && it.matches('[tabindex="-1"]'));
        focus(part ?? page.querySelector('h1') ?? page);
      }
    };
    const onFocus = ({ target }: Event): void => {
      if (target !== page) arriving = false;
      around = [];
      for (let it = target as Element | null; it; it = it.parentElement) around.push(it);
    };
    const onClick = ({ target }: Event): void => {
      const link = (target as Element).closest('a');
      if (link) exits.set(key, { href: link.href, index: linksTo(page, link.href).indexOf(link) });
    };

    const changes = new MutationObserver(mend);
    changes.observe(page, { childList: true, subtree: true });
    document.addEventListener('focusin', onFocus);
    page.addEventListener('click', onClick);
    mend();
    return () => {
      changes.disconnect();
      document.removeEventListener('focusin', onFocus);
      page.removeEventListener('click', onClick);
    };
  }, [main, key, backOrForward]);
}

function linksTo(page: HTMLElement, href: string): HTMLAnchorElement[] {
  return Array.from(page.querySelectorAll('a')).filter((link) => link.href === href);
}

function exitOf(page: HTMLElement, key: string): HTMLElement | undefined {
  const exit = exits.get(key);
  const link = exit && linksTo(page, exit.href)[exit.index];
  // The router restores how far the page was scrolled, and not how far a shelf was.
  const shelf = link?.closest('.shelf');
  if (link && shelf)
    shelf.scrollLeft += Math.max(0, link.getBoundingClientRect().right - shelf.getBoundingClientRect().right);
  return link;
}

function focus(element: Element): void {
  if (element instanceof HTMLElement) element.focus({ preventScroll: true });
}
