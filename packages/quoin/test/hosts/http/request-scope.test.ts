import { once } from 'node:events';
import { connect } from 'node:net';
import {
  createContainer,
  defineModule,
  defineScope,
  scoped,
  single,
  supplied,
  within,
  type Scope,
} from 'quoin';
import { currentScope, runInScope } from 'quoin/node';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { aMoment, call, eventually, gate } from './client';
import { frameworks, type Handler, type Setup } from './frameworks';

const Request = defineScope('request');
class Work {}
class Pool {}

describe.each(frameworks)('$name', ({ serve, requestKey, keepScope }) => {
  /** A server whose `log` tells when a request's `Work` and the container's `Pool` close. */
  async function start(handler: Handler, options: Setup['options'] = {}) {
    const log: string[] = [];
    const container = createContainer({
      modules: [
        defineModule('app', [
          single(Pool).onClose(() => log.push('pool closed')),
          within(Request, [scoped(Work, [Pool], () => new Work()).onClose(() => log.push('closed'))]),
        ]),
      ],
    });
    const running = await serve({
      source: container,
      kind: Request,
      options: { abandonMs: 60_000, ...options },
      handler: (scope, request) => (scope.get(Work), handler(scope, request)),
    });
    onTestFinished(running.close);

    /** Sends a request, and leaves once `ready` has settled. Resolves when the server has noticed. */
    async function leave(ready: Promise<unknown>) {
      const connected = once(running.server, 'connection');
      const { request } = call(running.port);
      const [socket] = await connected;
      await ready;
      request.destroy();
      await new Promise((resolve) => socket.on('close', resolve));
      await aMoment();
    }
    const use = (scope: Scope) => (scope.get(Work), log.push('used'));
    const expectLog = async (...lines: string[]) => {
      await eventually(() => expect(log).toEqual(lines));
      await aMoment();
      expect(log).toEqual(lines);
    };
    return { ...running, container, log, leave, use, expectLog };
  }

  it('gives each request its own scope, and closes each once', async () => {
    const seen = new Set<Work>();
    const app = await start((scope) => String(seen.add(scope.get(Work)).size));
    expect(await call(app.port)).toEqual({ status: 200, text: '1' });
    expect(await call(app.port)).toEqual({ status: 200, text: '2' });
    await app.expectLog('closed', 'closed');
  });

  it('supplies the request from the moment that a module declares it', async () => {
    const app = await start((scope, request) => String(scope.getOptional(requestKey) === request));
    expect((await call(app.port)).text).toBe('false');
    await app.container.load(defineModule('request', [within(Request, [supplied(requestKey)])]));
    expect((await call(app.port)).text).toBe('true');
  });

  it('closes the scope when the handler throws', async () => {
    const app = await start(() => Promise.reject(new Error('no')));
    expect((await call(app.port)).status).toBe(500);
    await app.expectLog('closed');
  });

  it('closes the scope of a HEAD request', async () => {
    const app = await start(() => 'unsent');
    expect(await call(app.port, { method: 'HEAD' })).toEqual({ status: 200, text: '' });
    await app.expectLog('closed');
  });

  it('keeps the scope open until a streamed body has ended', async () => {
    const app = await start(async function* (scope) {
      for (const chunk of 'abc') {
        await aMoment();
        app.use(scope);
        yield chunk;
      }
    });
    expect(await call(app.port)).toEqual({ status: 200, text: 'abc' });
    await app.expectLog('used', 'used', 'used', 'closed');
  });

  it('closes the scope when a streamed body fails', async () => {
    const quiet = vi.spyOn(console, 'error').mockImplementation(() => {});
    onTestFinished(() => quiet.mockRestore());
    const app = await start(
      async function* () {
        yield 'a';
        await aMoment();
        throw new Error('no');
      },
      { abandonMs: 50 },
    );
    expect((await call(app.port)).status).toBe(0);
    await app.expectLog('closed');
  });

  it.each(['answers', 'throws'])('waits for a handler that %s after its client has left', async (how) => {
    const [started, resume] = [gate(), gate()];
    const app = await start(async (scope) => {
      started.open();
      await resume;
      app.use(scope);
      if (how === 'throws') throw new Error('late');
      return 'late';
    });
    await app.leave(started);
    expect(app.log).toEqual([]);
    resume.open();
    await app.expectLog('used', 'closed');
  });

  it('lets a stream make its last use after its client has left', async () => {
    const [started, resume] = [gate(), gate()];
    const app = await start(
      async function* (scope) {
        yield 'a';
        started.open();
        await resume;
        app.use(scope);
        yield 'b';
      },
      { abandonMs: 3_000 },
    );
    await app.leave(started);
    resume.open();
    await app.expectLog('used', 'closed');
  });

  it('gives up on a stream that hangs after its client has left', async () => {
    const started = gate();
    const app = await start(
      async function* () {
        yield 'a';
        started.open();
        await gate();
      },
      { abandonMs: 20 },
    );
    await app.leave(started);
    await app.expectLog('closed');
  });

  it('closes the scopes of pipelined requests whose connection drops', async () => {
    const resume = gate();
    const handler = vi.fn(() => resume.then(() => 'late'));
    const app = await start(handler);
    const socket = connect(app.port, '127.0.0.1');
    socket.write('GET / HTTP/1.1\r\nHost: test\r\n\r\n'.repeat(3));
    await eventually(() => expect(handler).toHaveBeenCalledTimes(3));
    socket.destroy();
    await aMoment();
    resume.open();
    await app.expectLog('closed', 'closed', 'closed');
  });

  it('keeps the scope for work that outlasts the response, when asked in time', async () => {
    const resume = gate();
    let answered!: object;
    const app = await start((scope, request) => {
      answered = request;
      void keepScope(
        request,
        resume.then(() => app.use(scope)),
      );
      return 'accepted';
    });
    await call(app.port);
    await app.expectLog();
    resume.open();
    await app.expectLog('used', 'closed');
    expect(() => keepScope(answered, resume)).toThrow(expect.objectContaining({ code: 'REQUEST_ENDED' }));
    expect(() => keepScope({}, resume)).toThrow(expect.objectContaining({ code: 'NO_REQUEST_SCOPE' }));
  });

  it('reports a scope that fails to close, and goes on serving', async () => {
    const onCloseError = vi.fn();
    const app = await start((scope) => (scope.onClose(() => Promise.reject(new Error('stuck'))), 'ok'), {
      onCloseError,
    });
    await call(app.port);
    await eventually(() => expect(onCloseError).toHaveBeenCalledOnce());
    expect(onCloseError.mock.calls[0]![0].errors).toEqual([
      expect.objectContaining({ message: expect.stringContaining('stuck') }),
    ]);
    expect((await call(app.port)).text).toBe('ok');
  });

  it('makes the scope current across awaits and the reading of a body', async () => {
    const app = await start((scope) => aMoment().then(() => String(currentScope() === scope)), {
      around: runInScope,
    });
    const post = () =>
      call(app.port, { method: 'POST', headers: { 'Content-Type': 'application/json' } }, '{}');
    const answers = await Promise.all([post(), post(), call(app.port)]);
    expect(answers.map(({ text }) => text)).toEqual(['true', 'true', 'true']);
    expect(currentScope()).toBeUndefined();
  });

  it('closes the container with the server, after a request whose client has left', async () => {
    const [started, resume] = [gate(), gate()];
    const app = await start(async (scope) => {
      started.open();
      await resume;
      return String(app.use(scope));
    });
    await app.leave(started);
    const closed = app.close();
    await app.expectLog();
    resume.open();
    await closed;
    expect(app.log).toEqual(['used', 'closed', 'pool closed']);
  });
});
