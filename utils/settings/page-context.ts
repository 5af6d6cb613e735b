import type { PointerWatch } from '../page/watching/pointer-watch.ts';
import type { ScreenWatch } from '../page/watching/screen-watch.ts';
import type { PageConfig } from './schema.ts';

/** What every feature starts from. */
export interface PageContext extends PageConfig {
  /** Features act inside this element: the root on a site, a preview on the extension's own pages. */
  scope: Element;
  screen: ScreenWatch;
  pointer: PointerWatch;
}
