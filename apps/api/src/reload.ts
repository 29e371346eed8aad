import { isatty } from 'node:tty';
import { reconfigure, type Container, type Properties } from '@quoin/bookshop';
import { readProperties } from './configuration';
import type { Logger } from './logger';

/** The listener and the logger are made from these, and the embedded database locks its folder. */
const needRestart = ['HOST', 'PORT', 'BASE_DOMAIN', 'DEFAULT_SHOP', 'LOG_LEVEL', 'DATA_DIR'];

/** Has SIGHUP read the settings again, and rebuild what depends on those that changed. */
export function reloadOnHangUp(container: Container, first: readonly Properties[], logger: Logger): void {
  const names = new Set(first.flatMap(Object.keys));
  const hadTerminal = isatty(2);

  // #region reload
  const reload = async (): Promise<void> => {
    const read: Properties = Object.assign({}, ...readProperties());
    // A setting that has been taken out is passed as undefined, which unsets it.
    for (const name of Object.keys(read)) names.add(name);
    const changing = [...names].filter((name) => !needRestart.includes(name));
    await reconfigure(container, Object.fromEntries(changing.map((name) => [name, read[name]])));

    const waiting = needRestart.filter((name) => read[name] !== container.getProperty(name));
    if (waiting.length > 0) logger.warn({ settings: waiting }, 'these settings change only with a restart');
    logger.info('settings reloaded');
  };
  // #endregion

  process.on('SIGHUP', () => {
    // The same signal says that the terminal has closed, and then nobody wants the process any more.
    if (hadTerminal && !isatty(2)) process.kill(process.pid, 'SIGTERM');
    else reload().catch((err: unknown) => logger.error({ err }, 'the new settings were refused'));
  });
}
