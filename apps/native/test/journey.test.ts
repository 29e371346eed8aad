import { startApi, type Api } from '@quoin/api/testing';
import AsyncStorage from '@react-native-async-storage/async-storage';
import { act, cleanupAsync, configure, fireEvent, screen } from '@testing-library/react-native';
import { renderRouter } from 'expo-router/testing-library';
import { AppState, KeyboardAvoidingView, Platform, Share } from 'react-native';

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

/** Starts the app with a new container, on whatever storage holds. */
function launch(initialUrl = '/') {
  renderRouter('./src/app', { initialUrl });
  // renderRouter fakes the timers, and the API lives in real time.
  jest.useRealTimers();
}

const press = async (name: string | RegExp) => fireEvent.press(await screen.findByRole('button', { name }));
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
  await press('Place order');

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
    await press('Place order');
    await screen.findByText(/Your cart is kept/);
    screen.unmount();

    launch();
    await screen.findByText(/You are offline/);
    await screen.findByText('Cases to solve');
    await press('Cart (1)');
    await press('Check out');
  } finally {
    await api.start();
  }
  await press('Place order');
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
    expect.objectContaining({ message: expect.stringContaining(`${api.url}/books/dracula`) }),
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
    await press('Place order');
    await screen.findByText(/The total has changed from .* to \$25.00/);
    await screen.findByLabelText('Total: $25.00');
    await press('Place order');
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
