import { useSyncExternalStore, type ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import '../src/styles/index.css';
import { Preview } from './preview.stories';
import { stories } from './stories';

function onHashChange(listener: () => void): () => void {
  addEventListener('hashchange', listener);
  return () => removeEventListener('hashchange', listener);
}

/** The story that the address names, or else the list of them all. */
function Gallery(): ReactNode {
  const name = decodeURIComponent(useSyncExternalStore(onHashChange, () => location.hash.slice(1)));
  const [screen = '', state = ''] = name.split('/');
  const story = stories[screen]?.[state];
  if (story) return <Preview key={name} name={name} story={story} />;
  return (
    <main className="page screen">
      <h1>Gallery</h1>
      <p className="blurb">Each screen in each of its states, with no API. Back returns to this list.</p>
      {Object.entries(stories).map(([screen, states]) => (
        <section key={screen} className="section">
          <h2>{screen}</h2>
          <p className="actions">
            {Object.keys(states).map((state) => (
              <a key={state} className="link" href={`#${screen}/${state}`}>
                <span className="unseen">{screen}: </span>
                {state}
              </a>
            ))}
          </p>
        </section>
      ))}
    </main>
  );
}

const root = document.getElementById('root');
if (!root) throw new Error('gallery.html has no element with the id "root".');
createRoot(root).render(<Gallery />);
