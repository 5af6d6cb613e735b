/** Compares mirrors at their start with the real text. */
import { drawingsAt, drawingsOn } from './drawings.ts';
import { crop, differingPixels, screenshot } from './pixels.ts';
import { until } from './seeing.ts';

export async function screenshotWithoutEllipses(page) {
  await page.evaluate(() => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync('*:not(#_#_) { text-overflow: clip !important }');
    const rootsIn = (root) => [
      root,
      ...[...root.querySelectorAll('*')].flatMap((node) => (node.shadowRoot ? rootsIn(node.shadowRoot) : [])),
    ];
    const roots = rootsIn(document);
    for (const root of roots) root.adoptedStyleSheets.push(sheet);
    window.restoreEllipses = () => roots.map((root) => root.adoptedStyleSheets.pop()).length;
  });
  const image = await screenshot(page);
  await page.evaluate(() => window.restoreEllipses());
  return image;
}

export const boxesOfMirrors = async (page) => (await drawingsOn(page)).map(({ text, area }) => ({ id: text, ...area }));

/** The page with every motion stopped at a time. One below 0 counts from the end of the pass. */
export async function screenshotAt(page, seekMs) {
  await drawingsAt(page, seekMs);
  return screenshot(page);
}

/** At most 2 % of each area's pixels may differ. A layer of its own smooths letters a little differently. */
export async function expectLikeness(page, real, areas) {
  const unlike = async () => {
    const image = await screenshotAt(page, 0);
    const shareOf = (area) => differingPixels(crop(real, area), crop(image, area), 48) / (area.width * area.height);
    return areas.filter((area) => shareOf(area) > 0.02).map((area) => `${area.id}: ${shareOf(area).toFixed(3)}`);
  };
  await until(unlike).toEqual([]);
}
