// A Hono app for workerd, which cancels what a request began once that request has ended.
import { Hono } from 'hono';
import { createContainer, defineModule, defineScope, scoped, singleAsync, token, within } from 'quoin';
import { requestScope } from 'quoin/hono';

const [Unit, Slow] = ['Unit', 'Slow'].map((name) => token(name).of());
const Request = defineScope('request');
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
let closed = 0;

const container = createContainer({
  modules: [
    defineModule('worker', [
      singleAsync(Slow, [], () => sleep(300).then(() => 'built')),
      within(Request, [scoped(Unit, [], () => 'used').onClose(() => sleep(500).then(() => closed++))]),
    ]),
  ],
});

export default new Hono()
  .get('/closed', (c) => c.text(String(closed)))
  .use(requestScope(container, Request))
  .get('/use', (c) => c.text(c.var.scope.get(Unit)))
  .get('/begin', async (c) => c.text(await Promise.race([c.var.scope.getAsync(Slow), 'gave up'])))
  .get('/join', async (c) => c.text(await c.var.scope.getAsync(Slow)));
