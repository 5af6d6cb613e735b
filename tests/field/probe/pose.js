/** Makes the real text look as its mirror should in mid-pass. Only for the browser without the extension. */
import { clipsOf } from './clips.js';
import { targetElement } from './target.js';
import { ancestorsOf } from './tree.js';

let undoings = [];

function force(box, styles) {
  const before = box.getAttribute('style');
  for (const [name, value] of Object.entries(styles)) box.style.setProperty(name, value, 'important');
  undoings.unshift(() => (before === null ? box.removeAttribute('style') : box.setAttribute('style', before)));
}

/** A clamp's dots go only when it allows all lines, and then its height has to be kept. */
function dropEllipsis(element) {
  for (const box of ancestorsOf(element)) {
    const { textOverflow, webkitLineClamp, height } = getComputedStyle(box);
    if (textOverflow !== 'clip') force(box, { 'text-overflow': 'clip' });
    if (webkitLineClamp !== 'none') force(box, { height, '-webkit-line-clamp': '999' });
  }
}

function shiftLine(element, byPx) {
  // A narrower content would change the box's share of a flexible row.
  const { width } = getComputedStyle(element);
  force(element, { 'min-width': width, 'max-width': width, 'text-indent': `${-byPx}px` });
}

function shiftLines(element, byPx) {
  const { box } = clipsOf(element).cutters.find((one) => one.box.scrollHeight > one.box.clientHeight);
  // A box further out also holds other things, which stay.
  if (box !== element && getComputedStyle(box).webkitLineClamp === 'none') {
    force(element, { translate: `0 ${-byPx}px` });
    return;
  }
  force(box, { overflow: 'hidden' });
  box.scrollTop = byPx;
  undoings.unshift(() => box.scrollTo(0, 0));
}

export function pose(byPx, isStepped) {
  dropEllipsis(targetElement());
  (isStepped ? shiftLines : shiftLine)(targetElement(), byPx);
}

export function unpose() {
  for (const undo of undoings) undo();
  undoings = [];
}
