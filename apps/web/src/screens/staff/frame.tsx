import { CurrentShop, StaffViewModel } from '@quoin/bookshop';
import { useViewModelState } from '@quoin/bookshop/react';
import type { ReactNode } from 'react';
import { Navigate, NavLink, Outlet, useLocation, useOutletContext } from 'react-router';
import { Field } from '../../components/field';
import { DeadEnd, Heading } from '../../components/states';
import { useInject, useViewModel } from '../../hooks';
import '../../styles/staff.css';
import { typedIn } from './typed';

const pages = [
  { path: '/staff', name: 'Orders', needs: 'orders:read' },
  { path: '/staff/books', name: 'Prices and stock', needs: 'books:write' },
  { path: '/staff/books/new', name: 'Add a title', needs: 'books:write' },
];

/** What the token of whoever is signed in allows. The API checks again. */
export function usePermissions(): readonly string[] {
  return useOutletContext();
}

/** What surrounds the staff's screens: signing in, and the way from one to another. */
export function StaffFrame(): ReactNode {
  const staff = useViewModel(StaffViewModel);
  const { member } = useViewModelState(staff);
  const { pathname } = useLocation();
  if (!member) return <SignIn staff={staff} />;

  const allowed = pages.filter(({ needs }) => member.permissions.includes(needs));
  const here = allowed.some(({ path }) => path === pathname);
  if (!here && allowed[0]) return <Navigate to={allowed[0].path} replace />;
  return (
    <>
      <nav className="staff-nav" aria-label="Staff">
        {allowed.map(({ path, name }) => (
          <NavLink key={path} to={path} end>
            {name}
          </NavLink>
        ))}
        <p className="hint">
          {member.subject} ·{' '}
          <button className="link" onClick={() => void staff.signOut()}>
            Sign out of all shops
          </button>
        </p>
      </nav>
      {here ? (
        <Outlet context={member.permissions} />
      ) : (
        <DeadEnd title="Nothing to do here" text="Your token allows neither orders:read nor books:write." />
      )}
    </>
  );
}

function SignIn({ staff }: { staff: StaffViewModel }): ReactNode {
  const shop = useInject(CurrentShop);
  const { checking, error } = useViewModelState(staff);
  return (
    <form className="screen details" onSubmit={(event) => void staff.signIn(typedIn(event, 'token').token)}>
      <Heading text="Staff" />
      <p className="blurb">Paste the token that you were given for {shop.name}.</p>
      <Field label="Staff token" name="token" type="password" autoComplete="off" problem={error} />
      <div className="actions">
        <button className="button" aria-disabled={checking}>
          Sign in
        </button>
      </div>
    </form>
  );
}
