import { PNG } from 'pngjs';
import sharp from 'sharp';
import { evaluateOn } from './evaluate.ts';

const isChromium = (page) => page.browser().protocol === 'cdp';

/** Decoding in script would take longer than the screenshot itself. */
async function decode(bytes) {
  const { data, info } = await sharp(bytes, { ignoreIcc: true })
    .ensureAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true });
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
  if (!rect) return decode(await page.screenshot(options));
  if (isChromium(page)) return crop(await screenshot(page), rect);
  // Firefox draws only the clip, which is several times quicker.
  const view = await page.evaluate(() => ({ scrollX, scrollY, width: innerWidth, height: innerHeight }));
  const { x, y, ...size } = within(rect, view);
  return decode(await page.screenshot({ ...options, clip: { x: x + view.scrollX, y: y + view.scrollY, ...size } }));
}

export function crop(image, rect) {
  const { x, y, width, height } = within(rect, image);
  const part = new PNG({ width, height });
  PNG.bitblt(image, part, x, y, width, height, 0, 0);
  return part;
}

export const rectOf = (page, selector) =>
  evaluateOn(page, selector, (element) => element.getBoundingClientRect().toJSON());

/** How many pixels differ by more than `tolerance` in a channel. */
export function differingPixels(a, b, tolerance = 0) {
  let count = 0;
  for (let i = 0; i < a.data.length; i += 4) {
    const isSame =
      Math.abs(a.data[i] - b.data[i]) <= tolerance &&
      Math.abs(a.data[i + 1] - b.data[i + 1]) <= tolerance &&
      Math.abs(a.data[i + 2] - b.data[i + 2]) <= tolerance;
    if (!isSame) count++;
  }
  return count;
}

/** The bounds of the pixels near a colour, or undefined. */
export function findColour(image, [red, green, blue], tolerance = 40) {
  let bounds;
  for (let i = 0; i < image.data.length; i += 4) {
    if (Math.abs(image.data[i] - red) > tolerance || Math.abs(image.data[i + 1] - green) > tolerance) continue;
    if (Math.abs(image.data[i + 2] - blue) > tolerance) continue;
    const [x, y] = [(i / 4) % image.width, Math.floor(i / 4 / image.width)];
    bounds ??= { left: x, right: x, top: y, bottom: y, count: 0 };
    bounds.left = Math.min(bounds.left, x);
    bounds.right = Math.max(bounds.right, x);
    bounds.bottom = y;
    bounds.count++;
  }
  return bounds;
}
