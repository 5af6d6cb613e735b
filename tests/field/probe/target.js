/** Questions about the one text that is being pointed at. */
import { clipsOf, heightOf, overlap, toArea, widthOf } from './clips.js';
import { rectsOf } from './cuts.js';
import { hasOverlay, textHolds } from './held.js';
import { kindOf } from './kinds.js';
import { blockOf, listTexts, textNodesIn, textsIn } from './texts.js';
import { areRelated, holds, rectOf } from './tree.js';

let target;

export const targetElement = () => target.element;

/** Makes the text with this key the target, and gives it as it is now, if it can be pointed at. */
export function aim(key, within) {
  target = listTexts(within).find((text) => text.key === key);
  return target?.point && target;
}

export function targetState() {
  const held = textHolds().map(({ element }) => element);
  const others = held.filter((element) => !areRelated(element, target.element));
  // Buttons that appear on hover make it narrower.
  const { cut, box = {}, all = {} } = textsIn(target.element).find(({ element }) => element === target.element) ?? {};
  return {
    hasOverlay: hasOverlay(),
    isPlaying: held.length > others.length,
    others: others.map((element) => ({ kind: kindOf(element), box: toArea(rectOf(element)) })),
    isGone: !target.element.isConnected,
    hasTitle: target.element.closest('[title]')?.title.includes(target.text) === true,
    cut,
    box: toArea(box),
    hiddenPx: widthOf(all) - widthOf(box),
  };
}

function drawsMarkAt(node, mark, area) {
  const index = node.data.lastIndexOf(mark);
  const [rect] = index < 0 ? [] : rectsOf(node, index, index + mark.length);
  if (!rect) return false;
  const spot = { left: area.x, top: area.y, right: area.x + area.width, bottom: area.y + area.height };
  const common = overlap(overlap(rect, spot), clipsOf(blockOf(node)).view);
  return widthOf(common) > area.width / 2 && heightOf(common) > area.height / 2;
}

/** Which of the page's own texts has its mark in this area: the 'target', a 'copy' of it, an 'other', or none. */
export function ownerOfMark(mark, area) {
  const owners = textNodesIn(document.body).filter((one) => drawsMarkAt(one, mark, area));
  if (owners.length === 0) return undefined;
  if (owners.some((node) => holds(target.element, node))) return 'target';
  // A tooltip may put the parts of a label in another order.
  const lastPart = target.text.split(/(?<=\p{Emoji_Presentation})\s/u).findLast((part) => part.includes(mark));
  return owners.some((node) => blockOf(node).textContent.includes(lastPart.slice(-40))) ? 'copy' : 'other';
}

export const isInTransition = () =>
  document.getAnimations().some((one) => one instanceof CSSTransition && one.playState === 'running');
