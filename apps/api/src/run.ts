import { appOf, type Extension, type Module } from '@quoin/bookshop';
import { runApp } from '@quoin/bookshop/server';
import { printFailure } from './command';
import { readProperties } from './configuration';
import { createApiContainer } from './container';
import { Logger } from './logger';
import { reloadOnHangUp } from './reload';

/** What `npm run dev` adds to the API. */
interface DevTools {
  readonly extension: Extension;
  readonly module: Module;
}

/** Runs the API as this process, until a signal stops it. */
export async function runApi(tools?: DevTools): Promise<void> {
  const properties = readProperties();
  const container = createApiContainer(properties, tools && [tools.extension]);
  if (tools) await container.load(tools.module);
  const logger = container.get(Logger);
  reloadOnHangUp(container, properties, logger);
  appOf(container).signal.addEventListener('abort', () => logger.info('closing'));
  const { stopped } = await runApp(container, { stopMs: 15_000, onError: printFailure });
  // A failure to stop is runApp's to report.
  stopped.then(
    () => logger.info('closed'),
    () => {},
  );
}
