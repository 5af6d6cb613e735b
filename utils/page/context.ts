import type { PageConfig } from '../settings/schema.ts';
import type { PointerWatch } from './pointer-watch.ts';
import type { ScreenWatch } from './screen-watch.ts';

/** What every feature starts from. */
export interface PageContext extends PageConfig {
  /** Features act inside this element: the root on a site, a preview on the extension's own pages. */
  scope: Element;
  screen: ScreenWatch;
  pointer: PointerWatch;
}
