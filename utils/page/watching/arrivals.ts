/** The moments at which a page may show something new: a new view arrives, or the user opens a pane. */
import { listen, onAbort } from '../scheduling/lifetime.ts';
import { isInField, listenToKeys, targetOf } from './key-watch.ts';

const TEXT_CHANGES = { subtree: true, childList: true, characterData: true };
const OPENS_NOTHING = /^(Escape|Shift|Control|Alt|AltGraph|Meta|CapsLock)$/;

/** A clock, a count of unread mail or a map's coordinates change all the time, and bring no new view. */
const nameOfView = (): string =>
  `${location.pathname} ${(location.search + location.hash + document.title).replace(/\d+/g, '')}`;

/** Calls back when the page's address or its tab's title has changed. */
export function watchArrivals(signal: AbortSignal, onArrival: () => void): void {
  let name = nameOfView();
  const titles = new MutationObserver(check);

  function observeTitle(): void {
    const title = document.head?.querySelector('title');
    if (title) titles.observe(title, TEXT_CHANGES);
  }

  function check(): void {
    const before = name;
    name = nameOfView();
    if (name === before) return;
    observeTitle();
    onArrival();
  }

  // Frameworks replace the title element itself.
  if (document.head) titles.observe(document.head, { childList: true });
  observeTitle();
  onAbort(signal, () => titles.disconnect());
  if (window.navigation) listen(navigation, 'currententrychange', signal, check);
}

function mayOpenPane(event: KeyboardEvent): boolean {
  const { key = '', ctrlKey, metaKey, repeat } = event;
  if (repeat || OPENS_NOTHING.test(key)) return false;
  const sendsForm = key === 'Enter' && targetOf(event).localName === 'input';
  return !isInField(event) || ctrlKey || metaKey || sendsForm || /^F\d/.test(key);
}

/** Calls back at each click and each key, except those that edit a field. */
export function watchActions(signal: AbortSignal, onAction: () => void): void {
  listen(window, 'click', signal, (event) => isInField(event) || onAction());
  listenToKeys(signal, (event) => mayOpenPane(event) && onAction());
}
