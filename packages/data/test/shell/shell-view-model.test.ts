import { defineModule, startupTask, within, type Module } from 'quoin';
import { ViewModelStore } from 'quoin/view-model';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { berlin, book, Device, never, problem, settle, york } from '../device';
import { Catalogue, Connection, CurrentShop, dataModule, ShellViewModel, ShopScope } from '../../src/index';

beforeEach(
  () => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval'] }),
);
afterEach(() => void vi.useRealTimers());

async function launch(device: Device, ...modules: Module[]) {
  const app = device.container(dataModule, ...modules);
  const shell = new ViewModelStore(app).get(ShellViewModel, { args: [app] });
  onTestFinished(() => shell.clear());
  await settle();
  return shell;
}

test("a first start opens the API's default shop, with no splash", async () => {
  const shell = await launch(new Device());
  await vi.advanceTimersByTimeAsync(1000);
  expect(shell.state).toMatchObject({ open: { shop: york }, shops: [york, berlin], slow: false });
});

test('a slow start-up task brings the splash, with its progress', async () => {
  const shell = await launch(
    new Device(),
    defineModule('slow', [within(ShopScope, [startupTask('slow', [], never)])]),
  );
  expect(shell.state.slow).toBe(false);
  await vi.advanceTimersByTimeAsync(300);
  expect(shell.state).toMatchObject({ open: undefined, slow: true, progress: 0.5 });
});

test('a first start with no connection says so, and recovers by itself', async () => {
  const device = new Device();
  device.online = false;
  const shell = await launch(device);
  expect(shell.state).toMatchObject({ open: undefined, failure: 'The shop cannot be reached.' });
  device.online = true;
  await vi.advanceTimersByTimeAsync(15_000);
  await settle();
  expect(shell.state).toMatchObject({ open: { shop: york }, failure: undefined, offline: false });
});

async function withFailingList() {
  const device = new Device();
  device.books = [book('Emma')];
  const shell = await launch(device);
  const { scope } = shell.state.open!;
  const catalogue = scope.get(Catalogue);
  const { books } = device.routes;
  device.routes.books = (call) => (call.query.q ? problem(500, 'internal') : books!(call));
  const list = async () => void (await catalogue.search({ q: 'Em' }).catch(() => {}));
  const leave = scope.get(Connection).onRefresh(list);
  await list();
  return { shell, catalogue, leave, mend: () => (device.routes.books = books!) };
}

async function nextRetry() {
  await vi.advanceTimersByTimeAsync(15_000);
  await settle();
}

test('a 500 on a list tells the buyer that the saved books may be out of date, until that list loads', async () => {
  const { shell, catalogue, mend } = await withFailingList();
  const told = { offline: false, notices: [expect.stringContaining('may be out of date')] };
  expect(catalogue.saved({ q: 'Em' })).toHaveLength(1);
  expect(shell.state).toMatchObject(told);
  await catalogue.search({});
  expect(shell.state).toMatchObject(told);
  await nextRetry();
  expect(shell.state).toMatchObject(told);
  mend();
  await nextRetry();
  expect(shell.state.notices).toEqual([]);
});

test('the notice of a failing list goes once the buyer has left that list', async () => {
  const { shell, leave } = await withFailingList();
  leave();
  await nextRetry();
  expect(shell.state.notices).toEqual([]);
});

test('switching shop closes the old scope, and the next launch opens the new shop without waiting for the API', async () => {
  const device = new Device();
  const shell = await launch(device);
  const old = shell.state.open!.scope;
  await shell.chooseShop('de');
  expect([old.closed, shell.state.open!.scope.get(CurrentShop)]).toEqual([true, berlin]);
  device.routes.shops = device.routes.books = never;
  expect((await launch(device)).state.open?.shop).toEqual(berlin);
});

test('a link that switches shop says so, until the next switch', async () => {
  const shell = await launch(new Device());
  await shell.followLink('de');
  expect(shell.state.notices).toEqual([expect.stringContaining('You are now in Berlin')]);
  await shell.chooseShop('us');
  expect(shell.state.notices).toEqual([]);
});

test('of two quick choices the last wins', async () => {
  const shell = await launch(new Device());
  await Promise.all([shell.chooseShop('de'), shell.chooseShop('us')]);
  expect(shell.state.open).toMatchObject({ shop: york, scope: { closed: false } });
});

test('when the chosen shop has closed down, the default one opens', async () => {
  const device = new Device();
  await (await launch(device)).chooseShop('de');
  device.routes.shops = () => ({ items: [york] });
  expect((await launch(device)).state).toMatchObject({ open: { shop: york }, shops: [york] });
});
