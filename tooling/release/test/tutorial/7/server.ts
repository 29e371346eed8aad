import { serve } from '@hono/node-server';
import { createContainer, defineModule } from 'quoin';
import { httpService } from 'quoin/hono';
import { readEnvironment, runApp } from 'quoin/node';
import { createRoutes, inRequests } from './routes';
import { serverModule } from './server-module';

const httpModule = defineModule('http', [
  httpService('http', [inRequests], (container) =>
    serve({ fetch: createRoutes(container).fetch, hostname: '127.0.0.1', port: 3000 }),
  ),
]);

await runApp(createContainer({ modules: [serverModule, httpModule], properties: readEnvironment() }));
console.log('listening');
