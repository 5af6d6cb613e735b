/** Lists a program's texts, and picks those to point at. */
import { crop, screenshot } from '../e2e/support/pixels.ts';
import { findMarks, markOf } from './marks.ts';
import { ask } from './twins.ts';
import { settled } from './waiting.ts';

/** A view with every box that scrolls sideways at its end. */
function scrolledSideways(view) {
  async function scroll(page, isToEnd) {
    await ask(page, 'scrollSideways', isToEnd);
    // A virtual grid draws its columns after the scroll.
    await settled(() => ask(page, 'listTexts'), 80);
  }
  return {
    ...view,
    name: `${view.name}, scrolled sideways`,
    async show(page) {
      await view.show?.(page);
      await scroll(page, true);
    },
    hide: (page) => scroll(page, false),
  };
}

/** A cut text is read when its mark shows, so it needs one that is hidden. */
function withMark(text, image) {
  if (!text.cut || text.leftOut) return text;
  const mark = markOf(text.text);
  if (!mark) return { ...text, leftOut: 'no mark at its end' };
  const isHidden = findMarks(crop(image, text.box), mark, text.fontPx).length === 0;
  return isHidden ? { ...text, mark } : { ...text, leftOut: 'its mark shows' };
}

/** It looks at the page without the extension, which therefore has no say in what counts as cut. */
export async function survey(twins, programViews) {
  const texts = new Map();
  const views = [];
  let closedFrames = 0;
  async function surveyView(view) {
    await twins.show(view, { shouldRest: false });
    await twins.leavePage();
    views.push(view);
    closedFrames = Math.max(closedFrames, await ask(twins.bare, 'countClosedFrames'));
    const found = await ask(twins.bare, 'listTexts', view.within, view.scrolledByScript);
    const image = await screenshot(twins.bare);
    for (const text of found) {
      const key = `${view.within} ${text.key}`;
      if (!texts.has(key) || texts.get(key).leftOut) texts.set(key, { ...withMark(text, image), view });
    }
  }
  for (const view of programViews) {
    await surveyView(view);
    if (!view.menu && (await ask(twins.bare, 'countSidewaysBoxes')) > 0) await surveyView(scrolledSideways(view));
  }
  const all = [...texts.values()];
  return {
    views,
    closedFrames,
    cut: all.filter(({ cut, leftOut }) => cut && !leftOut),
    leftOut: all.filter(({ cut, leftOut }) => cut && leftOut),
    // What a script scrolls is the likeliest to be taken for cut, so it comes first.
    fitting: all
      .filter(({ cut, leftOut }) => !cut && !leftOut)
      .sort((a, b) => Boolean(b.isScrolled) - Boolean(a.isScrolled)),
  };
}

/** One from each group, then a second from each, and so on. */
const inTurns = (groups) =>
  groups
    .flatMap((group) => group.map((item, turn) => ({ item, turn })))
    .sort((a, b) => a.turn - b.turn)
    .map(({ item }) => item);

/** Takes turns among the groups of the first key, within those among the groups of the second, and so on. */
function mixed(items, [keyOf, ...innerKeys]) {
  if (!keyOf) return items;
  return inTurns([...Map.groupBy(items, keyOf).values()].map((group) => mixed(group, innerKeys)));
}

/** At most `most` texts, as unlike as can be, and the same in every run. */
export const sample = (texts, most) =>
  mixed(texts, [
    ({ home }) => home,
    ({ view, cut }) => `${view.name} ${cut}`,
    ({ kind, place }) => `${kind} ${place}`,
  ]).slice(0, most);
