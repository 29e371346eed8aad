import { serve } from '@hono/node-server';
import { createContainer } from 'quoin';
import { readEnvironment } from 'quoin/node';
import { createRoutes } from './routes';
import { serverModule } from './server-module';

const container = createContainer({ modules: [serverModule], properties: readEnvironment() });
await container.start();

serve({ fetch: createRoutes(container).fetch, hostname: '127.0.0.1', port: 3000 }, () =>
  console.log('listening'),
);
