// A server's half of the hydration tests: a program that prints the page named by its argument.
import { createContainer, defineModule, value } from 'quoin';
import { renderToPipeableStream } from 'react-dom/server';
import { Log, shop } from './fixtures';
import { offers, Page, type PageName } from './pages';

const app = createContainer({ modules: [shop([]), defineModule('log', [value(Log, [])]), offers] });
const rendering = renderToPipeableStream(<Page app={app} name={process.argv[2] as PageName} />, {
  onAllReady: () => rendering.pipe(process.stdout),
  onError(error) {
    console.error(error);
    process.exitCode = 1;
  },
});
