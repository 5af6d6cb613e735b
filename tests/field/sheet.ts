/** Sheets of screenshots, at their real size, for a person to look through. */
import { mkdir, writeFile } from 'node:fs/promises';
import { PNG } from 'pngjs';

export const SHEETS = 'test-results/field';
const MARGIN = { x: 40, y: 24 };

/** The whole pixels of some areas and a margin around them. */
export function surroundingsOf(...areas) {
  const x = Math.max(0, Math.floor(Math.min(...areas.map((area) => area.x)) - MARGIN.x));
  const y = Math.max(0, Math.floor(Math.min(...areas.map((area) => area.y)) - MARGIN.y));
  const right = Math.ceil(Math.max(...areas.map((area) => area.x + area.width)) + MARGIN.x);
  const bottom = Math.ceil(Math.max(...areas.map((area) => area.y + area.height)) + MARGIN.y);
  return { x, y, width: right - x, height: bottom - y };
}

function draw(rows) {
  const add = (parent, name, properties) => parent.appendChild(Object.assign(document.createElement(name), properties));
  document.body.style = 'margin: 8px; background: #ddd; font: 13px "Liberation Sans", sans-serif';
  for (const { caption, sources, outlines = [] } of rows) {
    add(document.body, 'p', { textContent: caption, style: 'margin: 8px 0 3px' });
    const style = 'position: relative; display: flex; flex-wrap: wrap; gap: 6px; align-items: start';
    const row = add(document.body, 'div', { style });
    for (const src of sources) add(row, 'img', { src });
    for (const { x, y, width, height, label } of outlines) {
      const place = `position: absolute; left: ${x}px; top: ${y}px; width: ${width}px; height: ${height}px`;
      const outline = add(row, 'div', { style: `${place}; outline: 2px solid #e0007a; outline-offset: -2px` });
      add(outline, 'span', { textContent: label, style: 'background: #e0007a; color: white; padding: 0 4px' });
    }
  }
  return Promise.all([...document.images].map((image) => image.decode())).then(() => {});
}

export async function savePicture(name, image) {
  await mkdir(SHEETS, { recursive: true });
  await writeFile(`${SHEETS}/${name}.png`, PNG.sync.write(image, { deflateLevel: 1, filterType: 0 }));
}

/** Each row has a `caption`, `images`, and perhaps `outlines` to draw on the first image. */
export async function saveSheet(browser, name, rows) {
  if (rows.length === 0) return;
  const toSource = (image) =>
    `data:image/png;base64,${PNG.sync.write(image, { deflateLevel: 1, filterType: 0 }).toString('base64')}`;
  const page = await browser.newPage();
  await page.setViewport({ width: 1400, height: 100 });
  await page.evaluate(
    draw,
    rows.map(({ images, ...row }) => ({ ...row, sources: images.map(toSource) })),
  );
  await mkdir(SHEETS, { recursive: true });
  await page.screenshot({ path: `${SHEETS}/${name}.png`, fullPage: true });
  await page.close();
}
