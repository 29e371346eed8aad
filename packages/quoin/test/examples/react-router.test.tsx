// @vitest-environment jsdom
import { useViewModel, ViewModelOwner } from 'quoin/react';
import { act } from 'react';
import { createBrowserRouter, Outlet, RouterProvider, useLocation, useParams } from 'react-router';
import { expect, onTestFinished, test } from 'vitest';
import { CheckoutViewModel, live, ReviewViewModel } from './navigation-models';
import { Editor, open } from './navigation-page';

// #region route
function ReviewScreen() {
  const { bookId = '' } = useParams();
  return <Editor model={useViewModel(ReviewViewModel, { args: [bookId] })} />;
}
// #endregion

// #region owners
const Step = () => <Editor model={useViewModel(CheckoutViewModel, { shared: true })} />;

const Flow = ({ id }: { id: string }) => (
  <ViewModelOwner id={id}>
    <Outlet />
  </ViewModelOwner>
);
const EachVisit = () => <Flow id={useLocation().key} />;

const steps = [
  { path: 'address', element: <Step key="address" /> },
  { path: 'payment', element: <Step key="payment" /> },
];
const routes = [
  { path: '/checkout', element: <Flow id="checkout" />, children: steps },
  { path: '/gift', element: <Flow id="gift" />, children: steps },
  { element: <EachVisit />, children: [{ path: '/review/:bookId', element: <ReviewScreen /> }] },
];
// #endregion

async function load(path?: string) {
  if (path) history.pushState(null, '', path);
  const router = createBrowserRouter(routes);
  onTestFinished(() => router.dispose());
  const opened = await open(<RouterProvider router={router} />);
  return {
    ...opened,
    go: (to: string) => act(() => router.navigate(to)),
    back: () =>
      act(async () => {
        const popped = new Promise((resolve) => addEventListener('popstate', resolve, { once: true }));
        history.back();
        await popped;
      }),
    quit: () => (router.dispose(), opened.quit()),
  };
}

test("a view model takes its route's parameter, and lives as long as the route has it", async () => {
  const { page, go } = await load('/review/emma');
  expect([page.textContent, live]).toEqual(['[emma]', ['emma']]);
  await go('/review/dracula');
  expect([page.textContent, live]).toEqual(['[dracula]', ['dracula']]);
  await go('/checkout/address');
  expect(live).toEqual(['checkout']);
});

test('the steps of a flow share a view model, and another flow has another', async () => {
  const { page, go, type } = await load('/checkout/address');
  await type();
  await go('/checkout/payment');
  expect([page.textContent, live]).toEqual(['[checkout+]', ['checkout']]);
  await go('/gift/payment');
  expect([page.textContent, live]).toEqual(['[checkout]', ['checkout']]);
  await go('/review/emma');
  expect(live).toEqual(['emma']);
});

test('each entry of the history has its own draft, after a reload and on going back', async () => {
  const first = await load('/checkout/address');
  await first.go('/review/emma');
  await first.type();
  await first.go('/review/emma?again');
  expect(first.page.textContent).toBe('[emma]');
  await first.type();
  await first.type();

  await first.quit();
  const { page, back } = await load();
  expect(page.textContent).toBe('[emma++]');
  await back();
  expect(page.textContent).toBe('[emma+]');
});
