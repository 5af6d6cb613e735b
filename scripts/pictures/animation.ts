/** The README's animation: a title plays, and a text unfolds when Shift is tapped on it. */
import { setTimeout as sleep } from 'node:timers/promises';
import type { PNG } from 'pngjs';
import type { Page } from 'puppeteer-core';
import { encodeGif } from './gif.ts';
import {
  decode,
  draw,
  type Point,
  pointOnText,
  SCALE,
  type Studio,
  save,
  unfoldText,
  untilTitlePlays,
} from './studio.ts';

const SCENE = { width: 640, height: 232 };
const FRAME_MS = 50;
/** How long each part lasts. */
const MS = { rest: 700, title: 4200, glide: 600, hover: 1200, unfolded: 2400 };
const POINTER_START = { x: 330, y: 195 };

/** A browser draws neither the pointer nor a key into a recording. Only these two are added to it. */
const POINTER = `<svg viewBox="0 0 14 20" display="block"><path d="M1 1v15l4-3.5 2.5 6 2.5-1-2.5-6H12.5z" stroke="#fff"/></svg>`;
const KEY = `<div style="border-radius: 8px; background: #4452d9; color: #fff; font-weight: bold; line-height: 30px; text-align: center">Tap Shift</div>`;
const KEY_AT = { x: 270, y: 186 };

interface Shot {
  atMs: number;
  png: string;
}

/** Collects each frame that the page draws. */
async function record(page: Page): Promise<Shot[]> {
  const shots: Shot[] = [];
  const cdp = await page.createCDPSession();
  cdp.on('Page.screencastFrame', ({ data, metadata, sessionId }) => {
    shots.push({ atMs: (metadata.timestamp ?? 0) * 1000, png: data });
    // The last ones come as the page closes.
    cdp.send('Page.screencastFrameAck', { sessionId }).catch(() => {});
  });
  await cdp.send('Page.startScreencast', { format: 'png' });
  return shots;
}

function stamp(frame: PNG, sprite: PNG, at: Point): void {
  const [left, top] = [Math.round(at.x * SCALE), Math.round(at.y * SCALE)];
  for (let from = 0; from < sprite.data.length; from += 4) {
    const to = ((top + Math.floor(from / 4 / sprite.width)) * frame.width + left + ((from / 4) % sprite.width)) * 4;
    const alpha = sprite.data.readUInt8(from + 3) / 255;
    for (const channel of [0, 1, 2]) {
      frame.data[to + channel] =
        sprite.data.readUInt8(from + channel) * alpha + frame.data.readUInt8(to + channel) * (1 - alpha);
    }
  }
}

function along(from: Point, to: Point, progress: number): Point {
  const eased = (1 - Math.cos(Math.PI * Math.min(Math.max(progress, 0), 1))) / 2;
  return { x: from.x + (to.x - from.x) * eased, y: from.y + (to.y - from.y) * eased };
}

export async function recordAnimation(studio: Studio): Promise<void> {
  const pointer = await draw(studio, POINTER, { width: 14, height: 20 }, SCALE);
  const key = await draw(studio, KEY, { width: 96, height: 30 }, SCALE);
  const scene = await studio.openScene('notes', SCENE);
  const shots = await record(scene);
  await untilTitlePlays(scene);
  const startMs = Date.now() - MS.rest;
  const target = await pointOnText(scene);
  await sleep(MS.title);
  const glideMs = Date.now();
  await sleep(MS.glide);
  await scene.mouse.move(target.x, target.y);
  await sleep(MS.hover);
  const tapMs = Date.now();
  await unfoldText(scene);
  await sleep(MS.unfolded);
  const frameCount = Math.floor((Date.now() - startMs) / FRAME_MS);
  await scene.close();

  const gif = encodeGif(frameCount, FRAME_MS, (index) => {
    const nowMs = startMs + index * FRAME_MS;
    const shot = shots.findLast(({ atMs }) => atMs <= nowMs) ?? shots[0];
    if (!shot) throw new Error('The browser recorded no frame.');
    const frame = decode(Buffer.from(shot.png, 'base64'));
    stamp(frame, pointer, along(POINTER_START, target, (nowMs - glideMs) / MS.glide));
    if (nowMs >= tapMs) stamp(frame, key, KEY_AT);
    return frame;
  });
  save('docs/images/demo.gif', gif);
}
