import sharp from 'sharp';
import { evaluateOn, evaluateOnAll } from './evaluate.ts';

const isChromium = (page) => page.browser().protocol === 'cdp';

// No picture is decoded twice.
sharp.cache(false);

/** Decoding in script would take longer than the screenshot itself. */
async function decode(bytes, rect) {
  const image = sharp(bytes, { ignoreIcc: true });
  if (rect) {
    const { x: left, y: top, width, height } = within(rect, await image.metadata());
    image.extract({ left, top, width, height });
  }
  const { data, info } = await image.ensureAlpha().raw().toBuffer({ resolveWithObject: true });
  return { data, width: info.width, height: info.height };
}

/** The whole pixels that a rectangle touches, within a picture's size. */
function within({ x, y, width, height }, size) {
  const [left, top] = [Math.max(0, Math.floor(x)), Math.max(0, Math.floor(y))];
  const [right, bottom] = [Math.min(Math.ceil(x + width), size.width), Math.min(Math.ceil(y + height), size.height)];
  return { x: left, y: top, width: right - left, height: bottom - top };
}

/** The viewport's pixels, or those of a rectangle of it. */
export async function screenshot(page, rect) {
  const options = { captureBeyondViewport: false, ...(isChromium(page) && { optimizeForSpeed: true }) };
  if (!rect || isChromium(page)) return decode(await page.screenshot(options), rect);
  // Firefox draws only the clip, which is several times quicker.
  const view = await page.evaluate(() => ({ scrollX, scrollY, width: innerWidth, height: innerHeight }));
  const { x, y, ...size } = within(rect, view);
  return decode(await page.screenshot({ ...options, clip: { x: x + view.scrollX, y: y + view.scrollY, ...size } }));
}

export function crop(image, rect) {
  const { x, y, width, height } = within(rect, image);
  const rows = Array.from({ length: height }, (_, row) => {
    const start = 4 * ((y + row) * image.width + x);
    return image.data.subarray(start, start + 4 * width);
  });
  return { data: Buffer.concat(rows), width, height };
}

export const rectOf = (page, selector) =>
  evaluateOn(page, selector, (element) => element.getBoundingClientRect().toJSON());

/** The rectangles of all that match, each with its element's id. */
export const areasOf = (page, selector) =>
  evaluateOnAll(page, selector, (all) =>
    all.map((node) => ({ id: node.id, ...node.getBoundingClientRect().toJSON() })),
  );

/** How many pixels differ by more than `tolerance` in a channel. */
export function differingPixels({ data: a }, { data: b }, tolerance = 0) {
  if (Buffer.compare(a, b) === 0) return 0;
  let count = 0;
  for (let i = 0; i < a.length; i += 4) {
    const isSame =
      Math.abs(a[i] - b[i]) <= tolerance &&
      Math.abs(a[i + 1] - b[i + 1]) <= tolerance &&
      Math.abs(a[i + 2] - b[i + 2]) <= tolerance;
    if (!isSame) count++;
  }
  return count;
}

/** The bounds of the pixels near a colour, or undefined. */
export function findColour({ data, width }, [red, green, blue], tolerance = 40) {
  let bounds;
  for (let i = 0; i < data.length; i += 4) {
    if (Math.abs(data[i] - red) > tolerance || Math.abs(data[i + 1] - green) > tolerance) continue;
    if (Math.abs(data[i + 2] - blue) > tolerance) continue;
    const x = (i / 4) % width;
    const y = Math.floor(i / 4 / width);
    bounds ??= { left: x, right: x, top: y, bottom: y, count: 0 };
    bounds.left = Math.min(bounds.left, x);
    bounds.right = Math.max(bounds.right, x);
    bounds.bottom = y;
    bounds.count++;
  }
  return bounds;
}
