import { Connection } from '@quoin/data';
import { Device, never, problem, settle } from '@quoin/data/testing';
import { expect, test } from 'vitest';
import { launch } from '../launch';
import { HomeViewModel } from '../../src/layout/home-view-model';

const section = (type: string, title: string, source: unknown = {}) => ({ id: title, type, title, source });
const layout =
  (...sections: unknown[]) =>
  () => ({ version: 1, sections });
const drawn = ({ state }: HomeViewModel) =>
  state.sections.map(({ section, renderer }) => renderer.render(section));
const home = async (device: Device) => (await launch(device)).models.get(HomeViewModel);

test('sections are drawn in order, and those of an unknown type or shape are skipped and logged', async () => {
  const device = new Device();
  device.routes.layout = layout(
    section('list', 'A'),
    section('video', 'B'),
    section('map', 'C', 'x'),
    section('shelf', 'D'),
  );
  expect(drawn(await home(device))).toEqual(['list: A', 'shelf: D']);
  expect(device.warnings).toEqual([expect.stringContaining('section 3'), expect.stringContaining('"video"')]);
});

test("a change in the server's layout shows on the next refresh", async () => {
  const device = new Device();
  device.routes.layout = layout(section('list', 'Old'));
  const { models, app } = await launch(device);
  const model = models.get(HomeViewModel);
  device.routes.layout = layout(section('shelf', 'New'));
  await app.get(Connection).refresh();
  expect(drawn(model)).toEqual(['shelf: New']);
});

test.each([
  ['never comes', never],
  ['is an error', () => problem(500, 'internal')],
  ['is of a later version', () => ({ version: 2, sections: [section('list', 'Bad')] })],
  ['has no readable section', layout(null)],
])('the last good layout shows when the next %s', async (_, route) => {
  const device = new Device();
  device.routes.layout = layout(section('shelf', 'Good'));
  await launch(device);
  device.routes.layout = route;
  const model = await home(device);
  await settle();
  expect(drawn(model)).toEqual(['shelf: Good']);
});

test('with no layout ever fetched, the home screen is a list of all books', async () => {
  expect(drawn(await home(new Device()))).toEqual(['list: All books']);
});

test('a layout with nothing that this app can draw gives the list of all books', async () => {
  const device = new Device();
  device.routes.layout = () => ({
    version: 1,
    sections: [{ id: 'a', type: 'shelff', title: 'A', source: {} }],
  });
  const { state } = (await launch(device)).models.get(HomeViewModel);
  expect(state.sections.map(({ section }) => section.title)).toEqual(['All books']);
});
