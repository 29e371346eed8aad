import fc from 'fast-check';
import { defineScope, lazy, scoped, single, within } from 'quoin';
import { expect, test } from 'vitest';
import { containerOf, key } from './support';

test('10,000 singles with a lazy that closes a loop through them all close newest first', async () => {
  const keys = Array.from({ length: 10_000 }, (_, at) => key(`K${at}`));
  const closed: number[] = [];
  const app = containerOf(
    keys.map((each, at) =>
      single(each, at ? [keys[at - 1]!, keys[at >> 1]!] : [lazy(keys.at(-1)!)], () => at).onClose(() =>
        closed.push(at),
      ),
    ),
  );
  for (const each of keys) app.get(each);
  await app.close();
  expect(closed).toEqual([...keys.keys()].reverse());
});

test('what one holder has through several lazies closes after it, newest first', async () => {
  const [Holder, B, C] = [key('Holder'), key('B'), key('C')];
  const closed: string[] = [];
  const app = containerOf([
    single(Holder, [lazy(B), lazy(C)], () => 'holder').onClose((name) => closed.push(name)),
    single(B, [], () => 'b').onClose((name) => closed.push(name)),
    single(C, [], () => 'c').onClose((name) => closed.push(name)),
  ]);
  [Holder, C, B].forEach((each) => app.get(each));
  await app.close();
  expect(closed).toEqual(['holder', 'b', 'c']);
});

test('scopes of one kind each close in the order for what they built', async () => {
  const [Holder, B, C, Job] = [key('Holder'), key('B'), key('C'), defineScope('job')];
  let closed = '';
  const closing = (each: typeof B, deps: any[]) =>
    scoped(each, deps, () => each.name[0]).onClose((name) => (closed += name));
  const app = containerOf([within(Job, [closing(Holder, [lazy(B)]), closing(B, []), closing(C, [])])]);
  for (const built of [
    [Holder, B, C],
    [C, Holder, B],
    [Holder, B, C],
    [Holder, C],
  ]) {
    const scope = app.createScope(Job);
    built.forEach((each) => scope.get(each));
    await scope.close();
    closed += ' ';
  }
  expect(closed).toBe('CHB HBC CHB CH ');
});

test('in any graph an instance closes before its deps, and before its lazies unless they lead back to it', async () => {
  const some = fc.uniqueArray(fc.nat(7), { maxLength: 2 });
  const graphs = fc.array(fc.record({ deps: some, lazies: some, closes: fc.nat(3) }), {
    minLength: 8,
    maxLength: 8,
  });
  const orders = fc.shuffledSubarray([0, 1, 2, 3, 4, 5, 6, 7], { minLength: 8 });
  const property = fc.asyncProperty(graphs, orders, async (graph, order) => {
    const keys = graph.map((_, at) => key(`K${at}`));
    const strict = (at: number) => graph[at]!.deps.filter((dep) => dep < at);
    const any = (at: number) => [...strict(at), ...graph[at]!.lazies];
    const below = (from: number, next: typeof any) => {
      const found = new Set(next(from));
      for (const each of found) next(each).forEach((other) => found.add(other));
      return found;
    };
    const closed: number[] = [];
    const app = containerOf(
      graph.map(({ lazies, closes }, at) => {
        const deps = [...strict(at).map((dep) => keys[dep]!), ...lazies.map((dep) => lazy(keys[dep]!))];
        const definition = single(keys[at]!, deps, () => at);
        return closes ? definition.onClose(() => closed.push(at)) : definition;
      }),
    );
    for (const at of order) app.get(keys[at]!);
    await app.close();

    expect([...closed].sort()).toEqual([...graph.keys()].filter((at) => graph[at]!.closes));
    for (const [position, at] of closed.entries()) {
      const mustOutliveIt = (other: number) =>
        below(at, strict).has(other) || (below(at, any).has(other) && !below(other, any).has(at));
      expect(closed.slice(0, position).filter(mustOutliveIt)).toEqual([]);
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 1000 });
});
