import { Shops } from '@quoin/bookshop';
import { ShopProvider } from '@quoin/bookshop/react';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { createBrowserRouter } from 'react-router';
import { RouterProvider } from 'react-router/dom';
import { shopOfEntry } from './components/shop-history';
import { Splash } from './components/splash';
import { app } from './container';
import { routes } from './routes';
import './styles/index.css';

const root = document.getElementById('root');
if (!root) throw new Error('index.html has no element with the id "root".');

void app.getAsync(Shops).then((shops) => {
  // Another tab may have chosen another shop since this one was loaded.
  const own = shops.all.find(({ id }) => id === shopOfEntry());
  if (own) shops.choose(own.id);

  const router = createBrowserRouter(routes);
  createRoot(root).render(
    <StrictMode>
      <ShopProvider container={app} splash={<Splash />}>
        <RouterProvider router={router} />
      </ShopProvider>
    </StrictMode>,
  );
});

if (import.meta.env.PROD && 'serviceWorker' in navigator) {
  navigator.serviceWorker
    .register('/sw.js')
    .catch((error) => console.warn('Reloads need a connection.', error));
}
