import { appOf } from '@quoin/bookshop';
import { runApp } from '@quoin/bookshop/server';
import { printFailure, runCommand } from './command';
import { readProperties } from './configuration';
import { createApiContainer } from './container';
import { Logger } from './logger';
import { reloadOnHangUp } from './reload';

await runCommand(async () => {
  const properties = readProperties();
  const container = createApiContainer(properties);
  const logger = container.get(Logger);
  reloadOnHangUp(container, properties, logger);
  appOf(container).signal.addEventListener('abort', () => logger.info('closing'));
  const { stopped } = await runApp(container, { stopMs: 15_000, onError: printFailure });
  // A failure to stop is runApp's to report.
  stopped.then(
    () => logger.info('closed'),
    () => {},
  );
});
