/** A page cannot see into Fitscroll's closed shadow root, so tests look from the extension's side. */
import { afterPaint } from './evaluate.ts';
import { tabOf } from './tabs.ts';

/** Runs in one of the extension's pages. `seekMs` first sets every motion to that time, and stops it there. */
async function inspect(tabId, frameUrl, seekMs) {
  const func = (href, toMs) => {
    if (href ? location.href !== href : window !== top) return undefined;
    const rootOf = (host) => host.openOrClosedShadowRoot ?? chrome.dom?.openOrClosedShadowRoot(host);
    const drawn = [...document.querySelectorAll('[data-fitscroll]')]
      .flatMap((host) => [...(rootOf(host)?.children ?? [])])
      .filter(
        ({ style, firstChild }) => style.contain.includes('size') && firstChild && firstChild.style.opacity !== '0',
      );
    // They are attached in the order in which they became ready.
    const placeOf = (frame) => frame.getBoundingClientRect();
    drawn.sort((a, b) => placeOf(a).y - placeOf(b).y || placeOf(a).x - placeOf(b).x);
    const named = [...document.querySelectorAll('[id]')].map((node) => [node, node.getBoundingClientRect()]);
    return JSON.stringify(
      drawn.map((frame) => {
        const [motion] = frame.getAnimations({ subtree: true });
        if (toMs === 'end') {
          // A loop has no end. It may still be there from before a change of settings.
          if (motion?.effect.getTiming().iterations < Infinity) motion.finish();
        } else if (motion && toMs !== null) {
          motion.pause();
          motion.currentTime = toMs < 0 ? motion.effect.getTiming().duration + toMs : toMs;
        }
        const text = (motion?.effect.target.lastChild ?? frame).textContent.replace(/\s+/g, ' ').trim();
        const { x, y } = frame.getBoundingClientRect();
        const isNear = (at, ...edges) => edges.some((edge) => Math.abs(edge - at) <= 1);
        const atCorner = named.filter(([, rect]) => isNear(x, rect.left) && isNear(y, rect.top));
        const turned = named.filter(
          ([, rect]) => frame.style.transform !== 'none' && isNear(x, rect.right) && isNear(y, rect.bottom),
        );
        const { m41, m42 } = new DOMMatrix(motion ? getComputedStyle(motion.effect.target).transform : undefined);
        return {
          kind: motion ? 'mirror' : 'card',
          name: [...turned, ...atCorner].at(-1)?.[0].id ?? text,
          text,
          area: frame.firstChild.getBoundingClientRect().toJSON(),
          shiftPx: m41 + m42,
          speed: motion?.playbackRate,
          playState: motion?.playState,
          passMs: motion?.effect.getTiming().duration,
        };
      }),
    );
  };
  const target = { tabId, allFrames: Boolean(frameUrl) };
  const results = await chrome.scripting.executeScript({
    target,
    func,
    injectImmediately: true,
    args: [frameUrl, seekMs],
  });
  return results.find(({ result }) => result)?.result ?? '[]';
}

/** The mirrors and cards that show on a page or in a frame, from the top down. */
export async function drawingsOn(pageOrFrame, { seekMs = null } = {}) {
  if (!(await pageOrFrame.evaluate(() => document.querySelector('[data-fitscroll]') !== null))) return [];
  const { control, tabId } = await tabOf(pageOrFrame.page?.() ?? pageOrFrame);
  const frameUrl = pageOrFrame.parentFrame?.() ? await pageOrFrame.evaluate(() => location.href) : '';
  return JSON.parse(await control.evaluate(inspect, tabId, frameUrl, seekMs));
}

/**
 * The drawings, with every motion stopped at a time: one below 0 counts from the end of the pass, and `'end'` finishes it.
 * Chromium's compositor keeps a value of its own until it is given one that differs from the last that it was given.
 */
export async function drawingsAt(page, seekMs) {
  if (page.browser().protocol === 'cdp') {
    if ((await drawingsOn(page, { seekMs: seekMs === 'end' ? 0 : -100 })).length === 0) return [];
    await afterPaint(page);
  }
  return drawingsOn(page, { seekMs });
}

export const drawingsAtEnd = (page) => drawingsAt(page, 'end');
