/** Draws the extension's pages in any of its languages, and finds the texts that do not fit. */
import { readFileSync } from 'node:fs';

/** The tests' fonts have no Hangul, so a Chinese character of the same width stands in for each syllable. */
export const messagesOf = (locale) =>
  JSON.parse(readFileSync(`public/_locales/${locale}/messages.json`, 'utf8').replace(/\p{Script=Hangul}/gu, '国'));

/** A browser takes its language when it starts. So this hands a page other messages, and runs its script again. */
export const drawIn = (page, locale) =>
  page.evaluate(
    async (json) => {
      const messages = JSON.parse(json);
      const fillIn = (key, details = []) => messages[key].message.replace(/\$(\d)/g, (_, slot) => details[slot - 1]);
      Object.defineProperty(browser.i18n, 'getMessage', { value: fillIn, configurable: true });
      const earlier = document.querySelector('main');
      const src = `${document.querySelector('script[type=module]').src}?${performance.now()}`;
      document.head.append(Object.assign(document.createElement('script'), { type: 'module', src }));
      const isDrawn = () => !earlier.isConnected && document.querySelector('main:not(:has([aria-busy=true]))');
      await new Promise((done) => {
        const observer = new MutationObserver(() => isDrawn() && done(observer.disconnect()));
        observer.observe(document.body, { subtree: true, childList: true, attributes: true });
      });
    },
    JSON.stringify(messagesOf(locale)),
  );

/**
 * Runs in the page, on each of the options' views or on the page as it is.
 * Names each text that leaves a box around it or breaks inside a word, and each example that is not cut.
 */
export async function findMisfits(views = ['']) {
  const misfits = [];
  const range = document.createRange();
  const rooms = new Map();
  /** What an element and all its ancestors hold. A list may scroll its rows away upwards and downwards. */
  function roomOf(box) {
    if (box === document.body) return { left: -Infinity, top: -Infinity, right: Infinity, bottom: Infinity };
    if (rooms.has(box)) return rooms.get(box);
    const room = { ...roomOf(box.parentElement) };
    const { display, overflowY } = getComputedStyle(box);
    if (display !== 'inline' && display !== 'contents') {
      const rect = box.getBoundingClientRect();
      for (const side of ['left', 'top']) room[side] = Math.max(room[side], rect[side]);
      for (const side of ['right', 'bottom']) room[side] = Math.min(room[side], rect[side]);
      if (overflowY === 'auto') Object.assign(room, { top: -Infinity, bottom: Infinity });
    }
    rooms.set(box, room);
    return room;
  }
  function leavesItsRoom(node) {
    range.selectNode(node);
    const { left, top, right, bottom } = range.getBoundingClientRect();
    const room = roomOf(node.parentElement);
    // A font may stand a few pixels out of its line.
    return left < room.left - 1 || right > room.right + 1 || top < room.top - 4 || bottom > room.bottom + 4;
  }
  function wraps(node, from, to) {
    range.setStart(node, from);
    range.setEnd(node, to);
    return new Set([...range.getClientRects()].map(({ top }) => Math.round(top))).size > 1;
  }
  const LONG_WORDS = /[\p{Script=Latin}\p{Script=Cyrillic}\p{Script=Arabic}]{7,}/gu;
  const breaksAWord = (node) =>
    [...node.data.matchAll(LONG_WORDS)].some(({ 0: word, index }) => wraps(node, index, index + word.length));

  for (const view of views) {
    if (view) location.hash = view;
    while (view && !document.getElementById(view)) await new Promise((done) => setTimeout(done));
    document.querySelector('.rule [aria-expanded=false]')?.click();
    await new Promise((done) => setTimeout(done));
    for (const fold of document.querySelectorAll('details')) fold.open = true;
    rooms.clear();
    const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    for (let node = texts.nextNode(); node; node = texts.nextNode()) {
      if (!node.data.trim() || node.parentElement.closest('.cut, .unseen, option')) continue;
      if (leavesItsRoom(node)) misfits.push(`overflows: ${node.data}`);
      if (breaksAWord(node)) misfits.push(`breaks a word: ${node.data}`);
    }
    for (const example of document.querySelectorAll('.cut'))
      if (example.scrollWidth <= example.clientWidth) misfits.push(`is not cut: ${example.textContent}`);
    const { scrollWidth, clientWidth } = document.documentElement;
    if (scrollWidth > clientWidth) misfits.push(`scrolls sideways: ${location.hash}`);
  }
  return misfits;
}
