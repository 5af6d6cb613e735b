/** The styles that an animation cannot set, or that must win over a site's `!important`. */

/** On the element whose text a `::before` copy shows; its value is that text. */
export const COPY_MARK = 'data-fitscroll-text';
/** On an element whose real text moves; its value lists what is changed. */
export const MOVE_MARK = 'data-fitscroll';

/** Passes a fill colour to the copy: an animation cannot set the fill itself. */
export const FILL_PROPERTY = '--fitscroll-fill';

/** Adds the weight of three ids, to outrank the site's rules. */
const WEIGHT = ':not(#_#_#_)';
const copy = `[${COPY_MARK}]${WEIGHT}`;
const showing = `${copy}:not([${COPY_MARK}=""])`;
const moving = (change: string): string => `[${MOVE_MARK}~=${change}]${WEIGHT}`;

// The copy takes no room: it has no width, and its two lines have no height, so both stand on the text's baseline.
// `text-indent` then sets the first line one period along. The empty alternative text hides it from screen readers.
export const MARQUEE_CSS = [
  `${copy}{transition:none!important}`,
  `${showing}{-webkit-text-fill-color:transparent!important;text-decoration-color:transparent!important;`,
  'text-shadow:none!important;text-overflow:clip!important;text-wrap-mode:nowrap!important;text-decoration-skip-ink:none}',
  `${showing}::before{all:unset;content:attr(${COPY_MARK}) "\\A" attr(${COPY_MARK})/"";display:inline-block;`,
  'inline-size:0;line-height:0;white-space:pre;text-align:start;unicode-bidi:inherit;pointer-events:none;',
  `-webkit-text-fill-color:var(${FILL_PROPERTY},currentColor);text-decoration:inherit;text-decoration-color:currentColor;`,
  'text-decoration-skip-ink:auto;background-clip:text}',
  `[${MOVE_MARK}]${WEIGHT}{text-overflow:clip!important}`,
  `${moving('lines')}{-webkit-line-clamp:9999!important}`,
  `${moving('box')}{overflow:visible!important;contain:layout!important}`,
  `${moving('offset')}{will-change:scroll-position}`,
].join('');
