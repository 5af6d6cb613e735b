import { PNG } from 'pngjs';

const isChromium = (page) => page.browser().protocol === 'cdp';

/** The viewport's pixels, or those of a rectangle of it. */
export async function screenshot(page, rect) {
  const options = { captureBeyondViewport: false, ...(isChromium(page) && { optimizeForSpeed: true }) };
  const whole = PNG.sync.read(Buffer.from(await page.screenshot(options)), { checkCRC: false });
  return rect ? crop(whole, rect) : whole;
}

export function crop(image, { x, y, width, height }) {
  const [left, top] = [Math.max(0, Math.floor(x)), Math.max(0, Math.floor(y))];
  const part = new PNG({
    width: Math.min(Math.ceil(x + width), image.width) - left,
    height: Math.min(Math.ceil(y + height), image.height) - top,
  });
  PNG.bitblt(image, part, left, top, part.width, part.height, 0, 0);
  return part;
}

export const rectOf = (page, selector) => page.$eval(selector, (element) => element.getBoundingClientRect().toJSON());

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
