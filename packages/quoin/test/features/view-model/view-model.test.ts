import { afterEach, describe, expect, test, vi } from 'vitest';
import { createContainer, defineModule, defineScope, param, scoped, within } from '../../../src/index';
import { StateHolder, ViewModel, viewModel, ViewModelStore } from '../../../src/features/view-model/index';

/** Opens up the protected members. */
class Probe extends ViewModel<{ count: number }, string> {
  starts = 0;
  constructor(readonly input?: unknown) {
    super({ count: 0 });
  }
  protected override onStart() {
    this.starts++;
  }
  declare public update: ViewModel<{ count: number }, string>['update'];
  declare public emit: (effect: string) => void;
  declare public onClear: (cleanUp: () => void) => void;
  declare public launch: ViewModel<unknown>['launch'];
}

const untilAborted = (signal: AbortSignal) =>
  new Promise<void>((_resolve, reject) => signal.addEventListener('abort', () => reject(signal.reason)));

afterEach(() => void vi.unstubAllGlobals());

test('state is replaced, never mutated, and listeners hear only of real changes', () => {
  const model = new Probe();
  const before = model.state;
  const listener = vi.fn();
  const unsubscribe = model.subscribe(listener);
  model.update({ count: 0 });
  model.update({ count: 1 });
  unsubscribe();
  model.update({ count: 2 });

  expect([before, model.state]).toEqual([{ count: 0 }, { count: 2 }]);
  expect(listener).toHaveBeenCalledOnce();
  expect(() => (model.state.count = 3)).toThrow(TypeError);
});

test('a state holder counts each subscription of one listener apart', () => {
  const holder = new StateHolder(0);
  const listener = vi.fn();
  holder.subscribe(listener);
  holder.subscribe(listener)();
  holder.set(1);
  expect(listener).toHaveBeenCalledOnce();
});

test('effects wait for a listener, and each goes once, to the newest', () => {
  const model = new Probe();
  const seen: string[] = [];
  model.emit('1');
  model.emit('2');
  model.onEffect((effect) => seen.push(`old ${effect}`));
  const stop = model.onEffect((effect) => seen.push(`new ${effect}`));
  model.emit('3');
  stop();
  stop();
  model.emit('4');
  expect(seen).toEqual(['old 1', 'old 2', 'new 3', 'old 4']);
});

test('an effect whose listener throws is not delivered again, and those behind it are not lost', () => {
  const model = new Probe();
  model.emit('1');
  model.emit('2');
  const failing = vi.fn(() => {
    throw new Error('no router');
  });
  expect(() => model.onEffect(failing)).toThrow('no router');
  const next = vi.fn();
  model.onEffect(next)();
  model.emit('3');
  expect([failing.mock.calls, next.mock.calls]).toEqual([[['1']], [['2']]]);
});

describe.each(['with', 'without'])('on a runtime %s AbortController', (has) => {
  test('clearing aborts work, drops its failure and ends all change', async () => {
    if (has === 'without') vi.stubGlobal('AbortController', undefined);
    const model = new Probe();
    const work = model.launch(untilAborted);
    model.clear();
    await work;
    const late = vi.fn();
    await model.launch(late);
    model.update({ count: 1 });
    model.start();
    expect([late.mock.calls, model.state.count, model.starts]).toEqual([[], 0, 0]);
  });
});

test('a launch aborts the earlier one with its key, and no other', async () => {
  const model = new Probe();
  const signals: AbortSignal[] = [];
  for (const key of ['search', undefined, undefined, 'search']) {
    void model.launch((signal) => (signals.push(signal), untilAborted(signal)), { key });
  }
  expect(signals.map((signal) => signal.aborted)).toEqual([true, false, false, false]);
  model.clear();
  await model.idle();
});

test('a failure of work that was not aborted reaches the caller', async () => {
  await expect(new Probe().launch(() => Promise.reject(new Error('broken')))).rejects.toThrow('broken');
});

test('idle waits for work that other work launched', async () => {
  const model = new Probe();
  const tick = () => new Promise((resolve) => setTimeout(resolve));
  void model.launch(async () => {
    await tick();
    void model.launch(() => tick().then(() => model.update({ count: 1 })));
  });
  await model.idle();
  expect(model.state.count).toBe(1);
});

test('clean-ups run once, newest first, though one throws', () => {
  const model = new Probe();
  const order: string[] = [];
  model.onClear(() => order.push('first'));
  model.onClear(() => {
    order.push('second');
    throw new Error('stuck');
  });
  expect(() => model.clear()).toThrow(/Probe[^]*stuck/);
  model.clear();
  model.onClear(() => order.push('late'));
  expect(order).toEqual(['second', 'first', 'late']);
});

describe('a store', () => {
  const app = createContainer({ modules: [defineModule('probe', [viewModel(Probe, [param<unknown>()])])] });

  test('keeps one started view model for each key and arguments, until it is cleared', async () => {
    const store = new ViewModelStore(app);
    const first = store.get(Probe, { args: [1] });
    const others = [
      store.get(Probe, { args: [2] }),
      store.get(Probe, { args: [1], key: 'b' }),
      new ViewModelStore(app).get(Probe, { args: [1] }),
    ];
    expect(store.get(Probe, { args: [1] })).toBe(first);
    expect([first.starts, new Set([first, ...others]).size]).toEqual([1, 4]);

    await store.clear();
    expect([first, ...others].map((model) => model.cleared)).toEqual([true, true, true, false]);
    expect(() => store.get(Probe)).toThrow(expect.objectContaining({ code: 'STORE_CLEARED' }));
  });

  test("closes a view model's own scope after it, and also when building it fails", async () => {
    class Draft {}
    class Editor extends Probe {
      constructor(draft: Draft, fail: boolean) {
        super(draft);
        if (fail) throw new Error('broken');
      }
    }
    const Screen = defineScope('screen');
    const order: string[] = [];
    const entries = [
      scoped(Draft).onClose(() => order.push('draft')),
      viewModel(Editor, [Draft, param<boolean>()]),
    ];
    const store = new ViewModelStore(
      createContainer({ modules: [defineModule('editor', [within(Screen, entries)])] }),
    );

    expect(() => store.get(Editor, { scope: Screen, args: [true] })).toThrow('broken');
    await vi.waitFor(() => expect(order).toEqual(['draft']));
    store.get(Editor, { scope: Screen, args: [false] }).onClear(() => order.push('editor'));
    await store.clear();
    expect(order).toEqual(['draft', 'editor', 'draft']);
  });
});
