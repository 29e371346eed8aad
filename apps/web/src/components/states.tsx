import { CurrentShop } from '@quoin/bookshop';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useInject } from '../hooks';

/** A screen's heading, which is also the tab's title. */
export function Heading({ text, hidden }: { text: string; hidden?: boolean }): ReactNode {
  const shop = useInject(CurrentShop);
  return (
    <>
      <title>{`${text} · ${shop.name}`}</title>
      <h1 className={hidden ? 'unseen' : undefined} tabIndex={-1}>
        {text}
      </h1>
    </>
  );
}

export function Loading(): ReactNode {
  return (
    <p className="state loading" role="status">
      Loading…
    </p>
  );
}

export function Failed({ message, retry }: { message: string; retry: () => unknown }): ReactNode {
  return (
    <div className="state">
      <p role="alert">{message}</p>
      <button className="button quiet" onClick={retry}>
        Try again
      </button>
    </div>
  );
}

interface AwaitedProps {
  title: string;
  /** With none, it is still loading. */
  error: string | undefined;
  retry: () => unknown;
}

/** In place of a whole screen whose book or order is on its way, or could not be fetched. */
export function Awaited({ title, error, retry }: AwaitedProps): ReactNode {
  return (
    <>
      <Heading text={title} hidden />
      {error ? <Failed message={error} retry={retry} /> : <Loading />}
    </>
  );
}

/** A whole screen with nothing to show, and the way out of it. */
export function DeadEnd({ title, text }: { title: string; text: string }): ReactNode {
  return (
    <div className="state">
      <Heading text={title} />
      <p>{text}</p>
      <Link className="button" to="/">
        Browse the books
      </Link>
    </div>
  );
}
