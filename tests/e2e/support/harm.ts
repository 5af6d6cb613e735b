/** What a page is like, to compare with and without the extension at work. */
import { expect } from '@playwright/test';
import { differingPixels, screenshot } from './pixels.ts';
import { until } from './seeing.ts';

function installProbe() {
  const nodesIn = (root) =>
    [...root.childNodes].flatMap((node) => [
      node,
      ...nodesIn(node),
      ...(node.shadowRoot ? nodesIn(node.shadowRoot) : []),
    ]);
  const ids = new WeakMap();
  let count = 0;
  const idOf = (node) => ids.get(node) ?? (ids.set(node, ++count) && count);
  const nodes = () => nodesIn(document.body).filter((node) => !node.matches?.('[data-fitscroll]'));
  // Offsets leave out transforms and scrolling: they are the layout alone.
  const place = (box, side) =>
    box ? box[`offset${side}`] + (box.offsetParent?.[`client${side}`] ?? 0) + place(box.offsetParent, side) : 0;
  let scrollers;
  const shifts = [];
  if (PerformanceObserver.supportedEntryTypes.includes('layout-shift')) {
    new PerformanceObserver((list) => {
      const sources = list.getEntries().flatMap((entry) => entry.sources);
      shifts.push(
        ...sources.map(
          ({ node, previousRect, currentRect }) =>
            `${node?.id ?? node?.parentElement?.id} ${previousRect.x},${previousRect.y} to ${currentRect.x},${currentRect.y}`,
        ),
      );
    }).observe({ type: 'layout-shift' });
  }
  function copyAll() {
    getSelection().selectAllChildren(document.body);
    document.body.dispatchEvent(new Event('copy', { bubbles: true }));
    const copied = getSelection().toString().trimEnd();
    getSelection().removeAllRanges();
    return copied;
  }
  window.probe = {
    shifts: () => shifts,
    shape() {
      const boxes = nodes().filter(
        (node) => node instanceof HTMLElement && !/^(inline|contents)$/.test(getComputedStyle(node).display),
      );
      scrollers ??= [
        document.documentElement,
        ...boxes.filter((box) => /auto|scroll/.test(getComputedStyle(box).overflow)),
      ];
      return {
        nodes: nodes().map((node) => `${idOf(node)} in ${idOf(node.parentNode)} ${node.nodeValue}`),
        boxes: boxes.map(
          (box) =>
            `${box.id || box.localName} ${[place(box, 'Left'), place(box, 'Top'), box.offsetWidth, box.offsetHeight]}`,
        ),
        ranges: scrollers.map((box) => [box.scrollWidth, box.scrollHeight].join()),
        copied: copyAll(),
      };
    },
    traces: () => ({
      markup: nodesIn(document).map((node) =>
        [node.nodeName, node.nodeValue, ...[...(node.attributes ?? [])].map(({ name, value }) => name + value)].join(),
      ),
      sheets: [document, ...nodes().flatMap((node) => node.shadowRoot ?? [])].map(
        (root) => root.adoptedStyleSheets.length,
      ),
      animations: [document, ...nodes().flatMap((node) => node.shadowRoot ?? [])].flatMap((root) =>
        root.getAnimations(),
      ).length,
      offsets: nodes().map((node) => node.scrollLeft + node.scrollTop || 0),
    }),
  };
}

/** Firefox has no snapshot of the tree to give, but it finds elements by their computed role and name. */
async function accessibilityOf(page, kind) {
  if (kind === 'chromium') {
    const words = ({ role, name, value, children = [] }) =>
      role === 'InlineTextBox'
        ? []
        : [
            ...(name || !/generic|none/.test(role) ? [[role, name?.trim(), value].join()] : []),
            ...children.flatMap(words),
          ];
    return words(await page.accessibility.snapshot({ interestingOnly: false }));
  }
  const texts = await page.evaluate(() =>
    [...document.querySelectorAll('a,button,h1,h2,h3,h4,h5,h6,td')].slice(0, 5).map((node) => node.textContent.trim()),
  );
  return Promise.all(texts.map(async (text) => [text, (await page.$$(`aria/${text}`)).length]));
}

export async function probe(page) {
  await page.evaluate(installProbe);
  // One string crosses Firefox's protocol much faster than thousands of values.
  const read = (name) => async () =>
    JSON.parse(await page.evaluate((key) => JSON.stringify(window.probe[key]()), name));
  return { shape: read('shape'), traces: read('traces'), shifts: read('shifts') };
}

/** Call it while the extension is off. */
export async function recordPage(page, kind) {
  const { shape, traces, shifts } = await probe(page);
  await until(async () => (await traces()).animations, "the page's own animations end").toBe(0);
  const before = {
    shape: await shape(),
    accessibility: await accessibilityOf(page, kind),
    traces: await traces(),
    image: await screenshot(page),
  };
  const shiftsBefore = await shifts();
  return {
    async expectUnharmed() {
      expect(await accessibilityOf(page, kind)).toEqual(before.accessibility);
      expect(await shape()).toEqual(before.shape);
      expect(await shifts()).toEqual(shiftsBefore);
      expect(page.errors).toEqual([]);
    },
    async expectNoTrace() {
      await until(traces).toEqual(before.traces);
      // Repainting part of a tile smooths the edge of a rounded corner a shade differently.
      await until(async () => differingPixels(before.image, await screenshot(page), 8)).toBe(0);
    },
  };
}
