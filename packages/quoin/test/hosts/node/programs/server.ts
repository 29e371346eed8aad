// A whole server under runApp, for the tests to signal. It prints what happens, a line each.
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { appOf, createContainer, defineModule, defineScope, scoped, service } from 'quoin';
import { singleAsync, token, within, type Container } from 'quoin';
import { runApp } from 'quoin/node';
import { frameworks, type Handler } from '../../http/frameworks';

const [name, fault] = process.argv.slice(2);
const framework = frameworks.find((each) => each.name === name)!;
const Db = token('Db').of<{ open: boolean }>();
const Unit = token('Unit').of<{ open: boolean }>();
const Request = defineScope('request');
let [begun, ended] = [0, 0];

const handler: Handler = async (scope, request) => {
  const path = request.req?.path ?? request.url;
  if (path === '/health') return (await appOf(scope).health()).status;
  if (path === '/polite' || path === '/endless') {
    const { signal } = appOf(scope);
    return (async function* () {
      yield 'hello ';
      if (!signal.aborted) await once(signal, 'abort');
      yield 'goodbye';
      if (path === '/endless') await new Promise(() => {});
    })();
  }
  begun++;
  const [db, unit] = [scope.get(Db), scope.get(Unit)];
  await sleep(path === '/slow' ? 300 : 15);
  ended++;
  return db.open && unit.open ? 'ok' : 'closed under it';
};

const shut = (it: { open: boolean }) => void (it.open = false);
const container: Container = createContainer({
  modules: [
    defineModule('server', [
      singleAsync(Db, [], async () => {
        console.log('opening');
        if (fault === 'slow start') await once(appOf(container).signal, 'abort');
        return { open: true };
      }).onClose(async (db) => {
        shut(db);
        if (fault === 'hung hook') await new Promise(() => {});
        await sleep(50);
        console.log(`closed after ${ended} of ${begun}`);
      }),
      within(Request, [scoped(Unit, [], () => ({ open: true })).onClose(shut)]),
      service('consumer', [], ({ fail }) => {
        if (fault === 'no start') throw new Error('no broker');
        process.on('SIGUSR2', () => fail(new Error('broker lost')));
        // A stray timer must not keep the process.
        setInterval(() => {}, 1000);
      }),
      framework.httpService(
        'http',
        [Db],
        async () => {
          const running = await framework.serve({ source: container, kind: Request, handler });
          setImmediate(() => console.log(`port ${running.port}`));
          return running.listening;
        },
        { after: ['consumer'], delayMs: fault === 'delay' ? 1000 : 0 },
      ),
    ]),
  ],
});
await runApp(container, { stopMs: fault === 'hung hook' || fault === 'short' ? 400 : 30_000 });
