/** The top page's address, which decides what is in effect in all its frames. */
import { listen } from '../../utils/page/scheduling/lifetime.ts';

let firstOpenerUrl: string | undefined;

/** Reading a window of another origin throws. */
function acrossOrigins<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** A blank window may have been opened by another blank one, or by a frame, which follows its top page. */
function addressBehind(view: Window): string | undefined {
  const opener: Window | null = view.opener;
  const page = opener?.top;
  const href = acrossOrigins(() => page?.location.href);
  if (page && href?.startsWith('about:')) return addressBehind(page);
  return href ?? acrossOrigins(() => [...(opener?.location.ancestorOrigins ?? [])].at(-1));
}

/** A blank window belongs to the page that opened it, wherever that one goes afterwards. */
export function openerUrl(): string | undefined {
  if (window !== top || location.protocol !== 'about:') return undefined;
  firstOpenerUrl ??= acrossOrigins(() => addressBehind(window)) ?? (document.referrer || origin);
  return firstOpenerUrl;
}

/** A page that comes out of the back-forward cache or a prerender has missed the changes of settings since. */
export function watchReturn(signal: AbortSignal, onReturn: () => void): void {
  listen<PageTransitionEvent>(window, 'pageshow', signal, ({ persisted }) => persisted && onReturn());
  listen(document, 'prerenderingchange', signal, onReturn);
}

/** For a site that has a rule for a path. Asking again with the same function adds no listener. */
export const watchPath = (signal: AbortSignal, onChange: () => void): void =>
  listen(navigation, 'currententrychange', signal, onChange);
