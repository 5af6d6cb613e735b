/** The style rules that show a kind of text whole. Pure. */
import { CUTTING, type FreedBox, isSelfContained, type Kind, type KindName } from './kind.ts';

/** Where the rules may act. */
export interface Bounds {
  exclusions: readonly string[];
  /** A selector for the preview, on the extension's own pages. */
  scope?: string;
}

/** No title is longer, so a later row that holds an essay is still cut. */
const MAX_LINES = 12;

/** The values of `CUTTING` that cut nothing. */
export const UNCUT = ['wrap', 'none', 'none'];

/** Toolbars, tabs, table headers, fields, editors, and grids that say that they draw only some of their rows. */
const ALWAYS_CUT = [
  'thead,th:not([scope=row]),select,pre,marquee,[aria-haspopup=listbox],[aria-rowcount]',
  '[contenteditable]:not([contenteditable=false i])',
  ...'toolbar menubar tablist tab columnheader combobox textbox searchbox code'
    .split(' ')
    .map((role) => `[role=${role}]`),
].join();

/** Matches every element, with the weight of four ids. */
const WEIGHT = ':not(#f#f#f#f)';

const rule = (selector: string, declarations: string[]): string =>
  `${selector}{${declarations.map((declaration) => `${declaration}!important`).join(';')}}`;

const within = (selector: string, scope?: string): string => selector + (scope ? `:is(${scope} *)` : '') + WEIGHT;

/** Matches the texts of a kind that its rules act on. */
export function textSelector(selector: string, { exclusions, scope }: Bounds): string {
  const spared = `:where(${[ALWAYS_CUT, ...exclusions.filter(isSelfContained)].join()})`;
  return within(`${selector}:not(${spared},${spared} *)`, scope);
}

function freeingRule({ selector, limit, heightPx }: FreedBox, { scope }: Bounds): string {
  const height = ['height:auto', 'aspect-ratio:auto', `min-height:${heightPx}px`];
  const declarations = {
    maxHeight: ['max-height:none'],
    height,
    flex: [...height, 'flex-basis:auto', 'flex-shrink:0'],
    rows: [`grid-auto-rows:minmax(${heightPx}px,auto)`],
  };
  return rule(within(selector, scope), declarations[limit]);
}

/** The user style sheet of an insisting site reads each value from a custom property. */
function uncutting({ insisted }: KindName, values: string[]): string[] {
  const declarations = CUTTING.map((property, index) => `${property}:${values[index]}`);
  return insisted ? [...declarations, ...declarations.map((one) => `--fitscroll-${one}`)] : declarations;
}

export function cssFor(kind: Kind, bounds: Bounds): string {
  const text = textSelector(kind.selector, bounds);
  return [
    // Unlike `anywhere`, `break-word` leaves a box's least width as it was.
    rule(`${text},${text} *`, ['text-wrap-mode:wrap', 'overflow-wrap:break-word']),
    rule(text, uncutting(kind, ['wrap', `${MAX_LINES}`, `${MAX_LINES}lh`])),
    ...kind.freed.map((box) => freeingRule(box, bounds)),
  ].join('\n');
}

/** Makes a kind's texts about three times as tall, to see whether the layout would make room for longer ones. */
export const stretchingCss = (kind: Kind, bounds: Bounds): string =>
  rule(textSelector(kind.selector, bounds) + WEIGHT, ['line-height:4', ...uncutting(kind, UNCUT)]);

/**
 * Only a user style sheet outranks `!important` in a `style` attribute or a cascade layer, and only the background
 * worker can change one, which is too slow for a trial. So it repeats the site's values unless `cssFor` gives others.
 */
export const userCssFor = (kinds: KindName[]): string =>
  kinds
    .flatMap(({ selector, insisted }) => {
      const declarations = CUTTING.map((name, index) => `${name}:var(--fitscroll-${name},${insisted?.[index]})`);
      return insisted ? rule(selector, declarations) : [];
    })
    .join('\n');

/** Keeps a change from starting transitions, which would hide it from a measurement. Those that run go on. */
export function instantCss({ selector, freed }: Kind): string {
  const selectors = [selector, `${selector} *`, ...freed.map((box) => box.selector)];
  return rule(selectors.map((one) => one + WEIGHT).join(), ['transition-duration:0s', 'transition-delay:0s']);
}
