import { AddToCartViewModel, CurrentShop } from '@quoin/bookshop';
import { useShell, useViewModelState } from '@quoin/bookshop/react';
import { useEffect, useRef, type ReactNode } from 'react';
import { Link, useLocation, useNavigate } from 'react-router';
import { useInject, useViewModel } from '../hooks';
import icon from '../icon.svg';
import { setShopOfEntry } from './shop-history';

export function Header(): ReactNode {
  const shop = useInject(CurrentShop);
  const shell = useShell();
  const shops = useViewModelState(shell, (state) => state.shops);
  const { count } = useViewModelState(useViewModel(AddToCartViewModel));
  const { pathname } = useLocation();
  const navigate = useNavigate();

  async function changeShop(id: string): Promise<void> {
    // An address that names a shop would open that one again. A book may be in both; an order is not.
    const inLinkedShop = /^\/shops\/[^/]+(.*)/.exec(pathname)?.[1];
    if (inLinkedShop !== undefined)
      await navigate(inLinkedShop.startsWith('/books/') ? inLinkedShop : '/', { flushSync: true });
    setShopOfEntry(id);
    await shell.chooseShop(id);
  }

  return (
    <header className="page header">
      <Link to="/" className="wordmark">
        <img src={icon} alt="" width={28} height={28} />
        {shop.name}
      </Link>
      <SearchBox />
      <select aria-label="Shop" value={shop.id} onChange={(event) => void changeShop(event.target.value)}>
        {shops.map(({ id, name }) => (
          <option key={id} value={id}>
            {name}
          </option>
        ))}
      </select>
      <nav aria-label="Yours">
        <Link to="/orders">Your orders</Link>
        <Link to="/cart" className="cart-link">
          Cart <span data-filled={count > 0}>{count}</span>
        </Link>
      </nav>
    </header>
  );
}

function SearchBox(): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const navigate = useNavigate();
  const { pathname, search, state } = useLocation();
  const searching = pathname === '/search';

  // The box follows the address, but not when it set it: by then the buyer may have typed on.
  useEffect(() => {
    const box = input.current;
    if (!box || (state === 'typed' && document.activeElement === box)) return;
    box.value = (searching && new URLSearchParams(search).get('q')) || '';
  }, [searching, search, state]);

  function show(): void {
    const query = new URLSearchParams({ q: input.current?.value ?? '' });
    void navigate(`/search?${query}`, { replace: searching, state: 'typed' });
  }

  return (
    <form
      role="search"
      onSubmit={(event) => {
        event.preventDefault();
        show();
      }}
    >
      <input
        ref={input}
        type="search"
        aria-label="Search"
        placeholder="Title or author"
        maxLength={100}
        onChange={show}
      />
    </form>
  );
}
