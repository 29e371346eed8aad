import { CurrentShop } from '@quoin/bookshop';
import { Suspense, useRef, type ReactNode } from 'react';
import { Link, ScrollRestoration, useLocation } from 'react-router';
import { useInject } from '../hooks';
import { useFocusKeeper } from './focus';
import { Header } from './header';
import { Notices } from './notices';
import { InItsShop } from './shop-history';
import { Loading } from './states';

/** What surrounds every screen. */
export function Frame(): ReactNode {
  const shop = useInject(CurrentShop);
  const main = useRef<HTMLElement>(null);
  const { pathname } = useLocation();
  useFocusKeeper(main);

  return (
    <>
      <a className="skip" href="#main">
        Skip to content
      </a>
      <Header />
      <main id="main" className="page" ref={main} tabIndex={-1}>
        <Notices />
        {/* The key drops what was typed in another shop, and shows a slow download at once. */}
        <Suspense key={`${shop.id} ${pathname}`} fallback={<Loading />}>
          <InItsShop />
        </Suspense>
      </main>
      <footer className="page footer">
        <p>Order here, and pay when you collect.</p>
        <p className="actions">
          <Link className="link" to="/staff">
            Staff
          </Link>
        </p>
      </footer>
      <ScrollRestoration />
    </>
  );
}
