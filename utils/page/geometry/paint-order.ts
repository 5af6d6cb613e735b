/** Which of two elements is painted on top, for those that a hit test passes by. */
import { isInTopLayer, isOutOfFlow, siteMask } from '../elements/computed-style.ts';
import { nearPathOf } from '../elements/tree.ts';

/** Boxes in the flow lie between those with a negative `z-index` and positioned ones. */
const IN_FLOW = -0.5;

export function isStackingContext(style: CSSStyleDeclaration): boolean {
  return (
    /fixed|sticky/.test(style.position) ||
    (style.zIndex !== 'auto' && style.position !== 'static') ||
    style.opacity !== '1' ||
    style.isolation === 'isolate' ||
    /paint|layout|content|strict/.test(style.contain) ||
    siteMask(style) !== '' ||
    [style.transform, style.translate, style.scale, style.filter, style.clipPath].some((value) => value !== 'none')
  );
}

/** The level at which a branch of the tree, given from its leaf up, is painted among its siblings. */
function levelOf(branch: Element[]): number {
  let level = IN_FLOW;
  for (const node of branch) {
    const style = getComputedStyle(node);
    if (isOutOfFlow(style) && isInTopLayer(node)) return Infinity;
    if (isStackingContext(style)) level = Number(style.zIndex) || 0;
    else if (style.position !== 'static' && level === IN_FLOW) level = 0;
  }
  return level;
}

/** Those in `raised` count as positioned, whatever their styles say. */
export function paintsAbove(upper: Element, lower: Element, raised: Element[] = []): boolean {
  const [upperPath, lowerPath] = [nearPathOf(upper), nearPathOf(lower)];
  const upperBranch = upperPath.filter((node) => !lowerPath.includes(node));
  const lowerBranch = lowerPath.filter((node) => !upperPath.includes(node));
  const [upperLevel = 0, lowerLevel = 0] = [upperBranch, lowerBranch].map((branch) => {
    const level = levelOf(branch);
    return level === IN_FLOW && raised.some((node) => node === branch[0]) ? 0 : level;
  });
  if (upperLevel !== lowerLevel) return upperLevel > lowerLevel;
  const order = (lowerBranch.at(-1) ?? lower).compareDocumentPosition(upperBranch.at(-1) ?? upper);
  return upperLevel !== IN_FLOW && (order & Node.DOCUMENT_POSITION_FOLLOWING) !== 0;
}
