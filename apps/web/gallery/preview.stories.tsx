import { bookshopModule, staffModule, type Container } from '@quoin/bookshop';
import { PreviewProvider, ShopProvider, useResolver } from '@quoin/bookshop/react';
import { useEffect, useState, type ReactNode } from 'react';
import { createMemoryRouter, RouterProvider } from 'react-router';
import { Splash } from '../src/components/splash';
import { platformModule } from '../src/platform';
import { routes } from '../src/routes';
import { CrashScreen } from '../src/screens/lost';
import { sectionsModule } from '../src/sections/module';
import { play } from './play';
import { platformOf, type Story } from './story';

const modules = [bookshopModule, staffModule, platformModule, sectionsModule];
const properties = { 'api.url': '' };

/** Shows one story, in a container of its own. `<body data-story>` names it once it has reached its state. */
export function Preview({ name, story }: { name: string; story: Story }): ReactNode {
  const [overrides] = useState(() => platformOf(story));
  useEffect(() => {
    const leaving = new AbortController();
    play(story, leaving.signal).then(
      () => (document.body.dataset.story = name),
      (error: unknown) => leaving.signal.aborted || reportError(error),
    );
    return () => leaving.abort();
  }, [name, story]);
  return (
    <PreviewProvider modules={modules} overrides={overrides} properties={properties}>
      <App path={story.path} />
    </PreviewProvider>
  );
}

function App({ path }: { path: string }): ReactNode {
  const [router] = useState(() =>
    createMemoryRouter([...routes, { path: '/crash', Component: CrashScreen }], { initialEntries: [path] }),
  );
  return (
    <ShopProvider container={useResolver() as Container} splash={<Splash />}>
      <RouterProvider router={router} />
    </ShopProvider>
  );
}
