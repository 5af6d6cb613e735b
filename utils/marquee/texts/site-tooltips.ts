/** The site's own tooltips, to which a hovered text gives way. */

import { drawnPseudo, generatedText, isOutOfFlow } from '../../page/elements/computed-style.ts';
import { ROW } from '../../page/elements/controls.ts';
import { likenessOf, pathOf } from '../../page/elements/tree.ts';
import type { Cut } from '../../truncation/cut.ts';
import { collapse } from '../../truncation/text.ts';

/** Enough of a text to know it again. */
const SAMPLE_CHARS = 200;
/** Most tooltips have opened after this time. */
const TOOLTIP_MS = 1100;

const kindsWithTooltip = new Set<string>();
const kindOf = (element: Element): string => likenessOf(element.closest('[class]') ?? element);

/** For a tooltip that came after its text had started. The next text of that kind waits for its own. */
export const rememberLateTooltip = (element: Element): void => void kindsWithTooltip.add(kindOf(element));

export const tooltipWaitMs = (element: Element): number => (kindsWithTooltip.has(kindOf(element)) ? TOOLTIP_MS : 0);

/** Whether a tooltip, or a pseudo-element of the site's, shows the whole text. One without a role is known by having `appeared`. */
export function isShownBySite({ element, text }: Cut, appeared: Element[]): boolean {
  const sample = collapse(text).slice(0, SAMPLE_CHARS);
  const isSeen = (style?: CSSStyleDeclaration): boolean =>
    Boolean(style && style.display !== 'none' && style.visibility === 'visible' && style.opacity !== '0');
  const inPseudo = pathOf(element, 2).some((node) =>
    (['::before', '::after'] as const).some((pseudo) => {
      const style = drawnPseudo(node, pseudo);
      return (
        style && isSeen(style) && style.position !== 'static' && collapse(generatedText(node, style)).includes(sample)
      );
    }),
  );
  const repeatsText = (tooltip: Element): boolean =>
    !tooltip.contains(element) &&
    tooltip.checkVisibility({ visibilityProperty: true, opacityProperty: true }) &&
    collapse(tooltip.textContent).includes(sample);
  const floats = (node: Element): boolean =>
    isOutOfFlow(getComputedStyle(node)) &&
    node.textContent.length < text.length + SAMPLE_CHARS &&
    node.scrollWidth <= node.clientWidth + 1 &&
    !element.contains(node) &&
    !node.closest(ROW);
  return inPseudo || [...appeared.filter(floats), ...document.querySelectorAll('[role=tooltip]')].some(repeatsText);
}
