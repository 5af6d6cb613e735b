import { useEffect } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';

function Ready({ children }) {
  useEffect(() => {
    window.isReady = true;
  }, []);
  return children;
}

/** Hydrates the server's markup. With `?late` it waits for `window.hydrate()`, and with `?client` it renders anew. */
export function start(App) {
  const root = document.getElementById('root');
  const app = (
    <Ready>
      <App />
    </Ready>
  );
  window.hydrate = () => hydrateRoot(root, app, { onRecoverableError: reportError });
  if (location.search === '?client' || !root.firstChild) createRoot(root).render(app);
  else if (location.search !== '?late') window.hydrate();
}
