import { startApi, type Api } from '@quoin/api/testing';
import AsyncStorage from '@react-native-async-storage/async-storage';
import { act, cleanupAsync, configure, fireEvent, screen, waitFor } from '@testing-library/react-native';
import { router } from 'expo-router';
import { renderRouter } from 'expo-router/testing-library';
import { AppState, KeyboardAvoidingView, Linking, Platform, RefreshControl, Share } from 'react-native';
import { colors } from '../src/theme';

configure({ asyncUtilTimeout: 30_000 });

let api: Api;
beforeAll(async () => {
  api = await startApi();
  process.env.EXPO_PUBLIC_API_URL = api.url;
  // With a cold cache the first launch compiles the app, which can block for longer than a request may take.
  launch();
  await screen.findByText(/Book of the month|cannot be reached/);
  await cleanupAsync();
}, 300_000);
afterAll(() => api?.close());
beforeEach(() => AsyncStorage.clear());

const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});

/** Those who listen for links from the system. */
const arriving: ((event: { url: string }) => void)[] = [];
jest.mocked(Linking.addEventListener).mockImplementation((_, listener) => {
  arriving.push(listener);
  return { remove() {} } as never;
});

const refreshControl = () => screen.UNSAFE_getAllByType(RefreshControl).at(-1)!;
const pullToRefresh = () => act(async () => refreshControl().props.onRefresh());

/** Starts the app with a new container, on whatever storage holds. */
function launch(initialUrl = '/') {
  renderRouter('./src/app', { initialUrl });
  // renderRouter fakes the timers, and the API lives in real time.
  jest.useRealTimers();
}

const press = async (name: string | RegExp) =>
  fireEvent.press(await screen.findByRole('button', { name, disabled: false }));
const type = async (label: string, text: string) =>
  fireEvent.changeText(await screen.findByLabelText(label), text);
const stockOf = async (id: string) => (await (await fetch(`${api.url}/api/books/${id}`)).json()).stock;

async function setPrice(id: string, priceCents: number) {
  await fetch(`${api.url}/api/staff/books/${id}`, {
    method: 'PATCH',
    headers: { Authorization: `Bearer ${await api.staffToken('us')}`, 'Content-Type': 'application/json' },
    body: JSON.stringify({ priceCents }),
  });
}

async function fillInCheckout() {
  await press('Check out');
  await type('Name', 'A. Reader');
  await type('Email', 'reader@example.com');
}

test('a buyer browses, searches, uses a coupon and places a real order', async () => {
  const stock = await stockOf('frankenstein');
  launch();
  await screen.findByText('Book of the month');
  await press('Search the books');
  await type('Title or author', 'shelley');
  fireEvent.press(await screen.findByRole('link', { name: /Frankenstein/ }));
  await press('Add to cart');
  await press('Cart (1)');
  await press('One more of Frankenstein');
  await type('Coupon code', 'welcome');
  await press('Apply');
  await screen.findByLabelText('Total: $16.18');
  await fillInCheckout();
  await press(/Place order/);

  await screen.findByText('Thank you, A. Reader');
  expect(screen.getByLabelText('Total: $16.18')).toBeOnTheScreen();
  expect(await stockOf('frankenstein')).toBe(stock - 2);
  await press('Keep browsing');
  await screen.findByRole('button', { name: 'Cart (0)' });
});

test('an order that fails with the API down survives a restart, and is placed once it is back', async () => {
  const stock = await stockOf('dracula');
  launch('/books/dracula');
  await press('Add to cart');
  await press('Cart (1)');
  await api.stop();
  try {
    await fillInCheckout();
    await press(/Place order/);
    await screen.findByText(/Your cart is kept/);
    screen.unmount();

    launch();
    await screen.findByText(/You are offline/);
    await screen.findByText('Cases to solve');
    await press('Your orders');
    await screen.findByText('Unconfirmed order');
    act(() => router.back());
    await press('Cart (1)');
    await screen.findByRole('button', { name: 'Check now', disabled: false });
    expect(screen.getByRole('button', { name: 'Check out' })).toBeDisabled();
  } finally {
    await api.start();
  }
  await press('Check now');
  await screen.findByText(/was not placed/);
  await press('Check out');
  await press(/Place order/);
  await screen.findByText('Thank you, A. Reader');
  expect(await stockOf('dracula')).toBe(stock - 1);
});

test("each shop has its own cart and prices, and the server's layout", async () => {
  const sections = ['video', 'banner'].map((type) => ({
    id: type,
    type,
    title: `A new ${type}`,
    source: { q: 'Dracula' },
  }));
  await fetch(`${api.url}/api/staff/layout`, {
    method: 'PUT',
    headers: {
      Authorization: `Bearer ${await api.staffToken('de')}`,
      'X-Tenant-Id': 'de',
      'Content-Type': 'application/json',
    },
    body: JSON.stringify({ version: 1, sections }),
  });
  launch();
  await press(/See the book/);
  await press('Add to cart');
  await press('Cart (1)');
  await screen.findByLabelText('Total: $8.99');
  screen.unmount();

  launch();
  await press('Change shop');
  await press(/Quoin Berlin/);
  await screen.findByText('A new banner');
  await screen.findByText(/See the book.*€/);
  expect(screen.getByRole('button', { name: 'Cart (0)' })).toBeOnTheScreen();
  expect(screen.queryByText('A new video')).toBeNull();
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('"video"'));

  await press('Change shop');
  await press(/Quoin New York/);
  await screen.findByRole('button', { name: 'Cart (1)' });
});

test("sharing opens the share sheet with the book's web address", async () => {
  const share = jest.spyOn(Share, 'share').mockResolvedValue({ action: 'sharedAction' });
  launch('/books/dracula');
  await press('Share');
  expect(share).toHaveBeenCalledWith(
    expect.objectContaining({ message: expect.stringContaining(`${api.url}/shops/us/books/dracula`) }),
  );
});

test('a changed price is shown before it is charged, and the receipt is there offline after a restart', async () => {
  launch('/books/hamlet');
  await press('Add to cart');
  await press('Cart (1)');
  await fillInCheckout();
  // The price changes after the app has last looked, and before the order arrives.
  const realFetch = fetch;
  let changed = false;
  const network = jest.spyOn(globalThis, 'fetch').mockImplementation(async (url, init) => {
    if (init?.method === 'POST' && !changed) changed = await setPrice('hamlet', 2500).then(() => true);
    return realFetch(url, init);
  });
  try {
    await press(/Place order/);
    await screen.findByText(/The total has changed from .* to \$25.00/);
    await screen.findByLabelText('Total: $25.00');
    expect(screen.getByRole('button', { name: /Place order/ })).toBeDisabled();
    await press('Accept $25.00');
    await press('Place order · $25.00');
    await screen.findByText('Thank you, A. Reader');
    screen.unmount();

    network.mockRejectedValue(new TypeError('Network request failed'));
    launch();
    await press('Your orders');
    fireEvent.press(await screen.findByRole('link', { name: /To collect/ }));
    await screen.findByText(/put aside at Quoin New York until/);
    expect(screen.getByLabelText('Total: $25.00')).toBeOnTheScreen();
  } finally {
    network.mockRestore();
  }
});

test('a return to the foreground refreshes what is on show', async () => {
  const listen = jest.mocked(AppState.addEventListener).mockClear();
  launch('/books/walden');
  await screen.findByRole('button', { name: 'Add to cart' });
  await setPrice('walden', 4242);
  await act(async () =>
    listen.mock.calls.forEach(([event, listener]) => event === 'change' && listener('active')),
  );
  await screen.findByText('$42.42');
});

test('a link that names a shop opens its screen in that shop', async () => {
  launch('/shops/de/books/frankenstein');
  await screen.findByRole('button', { name: 'Add to cart' });
  expect(screen.getByText(/^8,50\s€$/)).toBeOnTheScreen();
});

test('a price that changes in the background needs a yes, and the order button carries the total', async () => {
  const listen = jest.mocked(AppState.addEventListener).mockClear();
  await setPrice('heidi', 899);
  launch('/books/heidi');
  await press('Add to cart');
  await press('Cart (1)');
  await fillInCheckout();
  await screen.findByRole('button', { name: 'Place order · $8.99' });
  await setPrice('heidi', 1899);
  await act(async () =>
    listen.mock.calls.forEach(([event, listener]) => event === 'change' && listener('active')),
  );
  await screen.findByText('Heidi was $8.99, and is now $18.99.');
  expect(screen.getByRole('button', { name: 'Place order · $18.99' })).toBeDisabled();
});

test('an order whose answer was lost is found by a pull to refresh, and not sent again', async () => {
  const stock = await stockOf('faust');
  launch('/books/faust');
  await press('Add to cart');
  await press('Cart (1)');
  await fillInCheckout();
  const realFetch = fetch;
  const network = jest.spyOn(globalThis, 'fetch').mockImplementation(async (url, init) => {
    if (String(url).endsWith('/api/orders')) await realFetch(url, init);
    throw new TypeError('Network request failed');
  });
  try {
    await press(/Place order/);
    await screen.findByRole('button', { name: 'Check now', disabled: false });
  } finally {
    network.mockRestore();
  }
  await pullToRefresh();
  await screen.findByText('Thank you, A. Reader');
  expect(await stockOf('faust')).toBe(stock - 1);
});

test('a pull to refresh fetches what is on show, and its spinner ends', async () => {
  launch('/books/kokoro');
  await screen.findByRole('button', { name: 'Add to cart' });
  await setPrice('kokoro', 3131);
  await pullToRefresh();
  await screen.findByText('$31.31');
  await waitFor(() => expect(refreshControl().props.refreshing).toBe(false));
});

test('a double tap removes one line, and a typed code goes along to the checkout', async () => {
  launch('/books/rur');
  await press('Add to cart');
  act(() => router.push('/books/tartuffe'));
  await screen.findByText('Molière', { exact: false });
  await press('Add to cart');
  await press('Cart (2)');
  await press('Remove R.U.R.');
  fireEvent.press(screen.getByRole('button', { name: 'Remove Tartuffe' }));
  await type('Coupon code', 'welcome');
  await press('Check out');
  await screen.findByLabelText(/1 × Tartuffe/);
  expect(screen.getByLabelText(/10% off your order/)).toBeOnTheScreen();
});

test('a search that finds nothing shows the nearest titles, and says so', async () => {
  launch('/search');
  await type('Title or author', 'mobydick');
  await screen.findByText(/These titles are the nearest/);
  expect(screen.getByRole('link', { name: /Moby-Dick/ })).toBeOnTheScreen();
});

test('a share sheet that fails is told in the colour of a problem, and a success is not', async () => {
  jest.spyOn(Share, 'share').mockRejectedValue(new Error('No activity found'));
  launch('/books/dracula');
  await press('Share');
  expect(await screen.findByText(/would not share/)).toHaveStyle({ color: colors.accent });
  await press('Add to cart');
  expect(await screen.findByText(/is in your cart/)).toHaveStyle({ color: colors.good });
});

test('a link to a shop alone opens its home screen, and one to nothing says so', async () => {
  launch('/shops/uk');
  await screen.findByText(/See the book.*£/);
  act(() => router.push('/nowhere'));
  await screen.findByText('No such page');
});

test.each([
  ['the system', (path: string) => arriving.forEach((listener) => listener({ url: `quoin:/${path}` }))],
  ['the router', (path: string) => router.navigate(path)],
])(
  'a link from %s switches the running app’s shop and says so, and Back leads to its home',
  async (_, open) => {
    arriving.length = 0;
    launch('/books/walden');
    await press('Add to cart');
    await press('Cart (1)');
    await screen.findByLabelText('Coupon code');
    await act(async () => open('/shops/uk/books/dracula'));
    await screen.findByText(/Transylvanian/);
    await screen.findByText(/You are now in Quoin London/);
    expect(screen.getByText(/^£/)).toBeOnTheScreen();
    act(() => router.back());
    await screen.findByText(/See the book.*£/);
    expect(router.canGoBack()).toBe(false);
  },
);

test('on Android a screen makes room for the keyboard', async () => {
  const system = jest.replaceProperty(Platform, 'OS', 'android');
  try {
    launch('/search');
    const field = await screen.findByLabelText('Title or author');
    const around = screen
      .UNSAFE_getAllByType(KeyboardAvoidingView)
      .find((view) => view.findAll((it) => it === field).length > 0);
    expect(around?.props.behavior).toBe('padding');
    screen.unmount();
  } finally {
    system.restore();
  }
});
