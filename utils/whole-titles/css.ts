/** The style rules that show a kind of text whole. Pure. */
import { EDITOR } from '../page/elements/controls.ts';
import { isSelfContained, type Kind, type KindName, type Styles } from './kind.ts';

/** Where the rules may act. */
export interface Bounds {
  exclusions: readonly string[];
  /** A selector for the preview, on the extension's own pages. */
  scope?: string;
}

export const UNCUT: Styles = { 'text-wrap-mode': 'wrap', '-webkit-line-clamp': 'none' };

/** Toolbars, tabs, table headers, fields, editors, and grids that say that they draw only some of their rows. */
const ALWAYS_CUT = [
  'thead,th:not([scope=row]),select,pre,marquee,[aria-haspopup=listbox],[aria-rowcount]',
  EDITOR,
  ...'toolbar menubar tablist tab columnheader combobox searchbox code'.split(' ').map((role) => `[role=${role}]`),
].join();

/** Every rule has the weight of four ids, so that it outranks the site's, and among ours the later one wins. */
const rule = (selector: string, declarations: string[][]): string =>
  `:where(${selector}):not(#f#f#f#f){${declarations.map(([name, value]) => `${name}:${value}!important`).join(';')}}`;

/** Narrows a selector to where the rules may act. */
export function within(selector: string, { exclusions, scope }: Bounds): string {
  const spared = `:where(${[ALWAYS_CUT, ...exclusions.filter(isSelfContained)].join()})`;
  return `${selector}:not(${spared},${spared} *)${scope ? `:is(${scope} *)` : ''}`;
}

export function cssFor({ selector, rules, siteImportantValues }: Kind, bounds: Bounds): string {
  const isOwn = (one: Kind['rules'][number]): boolean => one.selector === selector;
  // Unlike `anywhere`, `break-word` leaves a box's least width as it was.
  const own: Styles = { ...UNCUT, 'overflow-wrap': 'break-word', ...rules.find(isOwn)?.styles };
  for (const name of Object.keys(siteImportantValues ?? {})) own[`--fitscroll-${name}`] = own[name] ?? '';
  const others = rules.flatMap((one) =>
    isOwn(one) ? [] : rule(within(one.selector, bounds), Object.entries(one.styles)),
  );
  return [rule(within(selector, bounds), Object.entries(own)), ...others].join('\n');
}

/**
 * Only a user style sheet outranks `!important` in a `style` attribute or a cascade layer, and only the background
 * worker can change one, which is too slow for a trial. So it repeats the site's values unless `cssFor` gives others.
 */
export const userCssFor = (kinds: KindName[]): string =>
  kinds
    .flatMap(({ selector, siteImportantValues: values }) =>
      values
        ? rule(
            selector,
            Object.keys(UNCUT).map((name) => [name, `var(--fitscroll-${name},${values[name]})`]),
          )
        : [],
    )
    .join('\n');

/** Keeps a change from starting transitions, which would hide it from a measurement. Those that run go on. */
export const instantCss = (selectors: string[]): string =>
  rule(selectors.join(), [
    ['transition-duration', '0s'],
    ['transition-delay', '0s'],
  ]);
