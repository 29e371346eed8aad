import type { CartViewModel } from '@quoin/checkout';
import { CurrentShop, formatMoney } from '@quoin/data';
import { HomeViewModel } from '@quoin/home';
import { useInject, useViewModel, useViewModelState } from 'quoin/react';
import { createElement, Fragment, useEffect, useState, type ReactNode } from 'react';

/** The home screen's sections, in the server's order, each drawn by the host's renderer for its type. */
export function useHomeSections(): ReactNode[] {
  const { sections } = useViewModelState(useViewModel(HomeViewModel));
  return sections.map(({ section, renderer }) =>
    createElement(Fragment, { key: section.id }, renderer.render(section) as ReactNode),
  );
}

/** A short message after a press. `refused` says that what was asked for did not happen. */
interface Toast {
  readonly toast: string;
  readonly refused?: boolean;
}

interface Toaster {
  onEffect(listener: (effect: Toast) => void): () => void;
}

/** The latest toast of a screen's own view model or of its cart's. It goes when either is replaced. */
export function useLatestToast(model: Toaster, cart: Toaster): Toast | undefined {
  const [toast, setToast] = useState<Toast>();
  useEffect(() => {
    const stops = [model, cart].map((source) => source.onEffect(setToast));
    return () => {
      for (const stop of stops) stop();
      setToast(undefined);
    };
  }, [model, cart]);
  return toast;
}

/** The text of {@link useLatestToast}. */
export function useToast(model: Toaster, cart: Toaster): string | undefined {
  return useLatestToast(model, cart)?.toast;
}

/** Longer than the gap in a double click, a double tap or a double Enter. */
const settleMs = 600;

/**
 * False for a moment after `value` changes, and with `atFirst: false` after mounting too. Disable a control with it
 * when the first half of a double press can change what the control does, or move it under the pointer.
 */
export function useSettled(value: unknown, { atFirst = true }: { atFirst?: boolean } = {}): boolean {
  const [last, setLast] = useState({ value, settled: atFirst });
  const same = Object.is(last.value, value);
  if (!same) setLast({ value, settled: false });
  useEffect(() => {
    if (last.settled) return;
    const timer = setTimeout(() => setLast({ ...last, settled: true }), settleMs);
    return () => clearTimeout(timer);
  }, [last]);
  return same && last.settled;
}

/** A function that writes cents as a price in the current shop. */
export function usePrice(): (cents: number) => string {
  const { currency, locale } = useInject(CurrentShop);
  return (cents) => formatMoney({ cents, currency }, locale);
}

/** The text in the cart's coupon field. It is emptied once applied, so that a coupon which is removed stays so. */
export function useTypedCode(cart: CartViewModel): [string, (code: string) => void] {
  const [code, setCode] = useState('');
  const applied = useViewModelState(cart, ({ coupon }) => coupon !== undefined);
  if (applied && code !== '') setCode('');
  return [code, setCode];
}
