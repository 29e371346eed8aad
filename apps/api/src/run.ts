import { appOf } from '@quoin/bookshop';
import { runApp } from '@quoin/bookshop/server';
import { printFailure } from './command';
import { readProperties } from './configuration';
import { createApiContainer, type DevTools } from './container';
import { Logger } from './logger';
import { reloadOnHangUp } from './reload';

/** Runs the API as this process, until a signal stops it. */
export async function runApi(tools?: DevTools): Promise<void> {
  const properties = readProperties();
  const container = createApiContainer(properties, tools);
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
