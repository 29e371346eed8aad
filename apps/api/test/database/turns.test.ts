import { expect, it } from 'vitest';
import { Turns } from '../../src/database/turns';

const later = () => performance.now() + 60_000;

it('gives up on a turn at the deadline, and frees the turns that it held meanwhile', async () => {
  const turns = new Turns(1);
  let finish!: () => void;
  const ended = new Promise<void>((resolve) => (finish = resolve));
  const first = turns.take(['b'], later(), () => ended);
  await expect(turns.take(['a', 'b'], performance.now(), async () => {})).rejects.toThrow('not available');
  expect(await turns.take(['a'], later(), async () => 'a is free')).toBe('a is free');
  finish();
  await first;
  expect(await turns.take(['b'], later(), async () => 'b is free')).toBe('b is free');
});

it('does not deadlock on keys that are named in either order, or twice', async () => {
  const turns = new Turns(1);
  const keys = [
    ['a', 'b'],
    ['b', 'a'],
    ['a', 'a'],
  ];
  expect(await Promise.all(keys.map((each, n) => turns.take(each, later(), async () => n)))).toEqual([
    0, 1, 2,
  ]);
});
