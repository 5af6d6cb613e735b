/** Whether a region floats over the page, stands beside it, or is part of its flow. */

import { DIALOG } from '../page/elements/controls.ts';
import { nearPathOf, parentOf } from '../page/elements/tree.ts';
import { AXES } from '../page/geometry/axes.ts';
import { floatsOverPage } from '../scrolling/layers.ts';
import { fillsWindow, isRoot, scrollsOn } from '../scrolling/measure.ts';
import type { Traits } from './suits.ts';

/** A side column takes this share of the window's width at the most. */
const COLUMN_SHARE = 0.45;
/** The content next to it is wider, and fills this share of the window's height. */
const MAIN_HEIGHT_SHARE = 0.6;
const MAX_SIBLINGS = 40;
const SIDE_LANDMARK = 'aside,nav,[role=complementary],[role=navigation]';

/** Layouts use `absolute` to fill a box. A drop-down hangs out of the box that it is placed against. */
function hangsOut(element: Element): boolean {
  const { offsetParent } = element as HTMLElement;
  if (getComputedStyle(element).position !== 'absolute' || !offsetParent) return false;
  const [rect, around] = [element.getBoundingClientRect(), offsetParent.getBoundingClientRect()];
  const isSmall = offsetParent === document.body && rect.width <= innerWidth * COLUMN_SHARE;
  return isSmall || (around.height > 0 && (rect.bottom > around.bottom + 1 || rect.top < around.top - 1));
}

export function floats(element: Element): boolean {
  const isFixed = getComputedStyle(element).position === 'fixed';
  if (!fillsWindow(element)) return isFixed || floatsOverPage(element) || hangsOut(element);
  // An app's shell is no layer. A backdrop is: it has a page behind it.
  return element.matches(DIALOG) || (isFixed && scrollsOn(document.documentElement, AXES.y));
}

function standsBeside(element: Element, isInArticle: boolean): boolean {
  const rect = element.getBoundingClientRect();
  if (rect.width === 0 || rect.width > innerWidth * COLUMN_SHARE) return false;
  if (getComputedStyle(element).position === 'sticky') return true;
  if (isInArticle) return false;
  const siblings = parentOf(element)?.children ?? [];
  if (siblings.length > MAX_SIBLINGS) return false;
  return [...siblings].some((sibling) => {
    const main = sibling.getBoundingClientRect();
    const isLevel = main.top < rect.bottom - 1 && main.bottom > rect.top + 1;
    // The box of the content runs on under a floated column.
    const isApart = main.left >= rect.right - 1 || main.right <= rect.left + 1 || element.matches(SIDE_LANDMARK);
    return isLevel && isApart && main.width > rect.width && main.height >= innerHeight * MAIN_HEIGHT_SHARE;
  });
}

export function placeOf(region: Element): Traits['place'] {
  const path = nearPathOf(region);
  const articleAt = path.findIndex((node) => node.matches('article,[role=article]'));
  for (const [index, node] of path.entries()) {
    // A box is in the flow of the article or the scroll region around it, wherever that one stands.
    if (isRoot(node) || node === document.body || (index > 0 && (index === articleAt || scrollsOn(node, AXES.y))))
      break;
    if (floats(node)) return 'floating';
    if (standsBeside(node, articleAt > index)) return 'beside';
  }
  return 'flow';
}
