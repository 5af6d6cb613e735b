/** The stores' screenshots and tile, and the guide's pictures. */
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { PNG } from 'pngjs';
import type { Page } from 'puppeteer-core';
import {
  crop,
  DRAW_MS,
  draw,
  imageTag,
  pointOnText,
  rectOf,
  SCALE,
  type Studio,
  savePng,
  shoot,
  unfoldText,
  untilChanged,
  untilTitlePlays,
} from './studio.ts';

const SCREENSHOT = { width: 1280, height: 800 };
const TILE = { width: 440, height: 280 };
const SCENE = { width: 680, height: 360 };
/** The most that Chrome gives a popup. */
const POPUP = { width: 800, height: 600 };
const OPTIONS = { width: 1340, height: 770 };
const VIDEOS = { width: 420, height: 400 };
const SHOWN_PX = 1120;
const MID_PASS_MS = 1800;

const BACKDROP = `display: flex; flex-direction: column; align-items: center; justify-content: center; height: 100vh;
  background: #4452d9; color: #fff`;
const FRAMED = 'border-radius: 12px; box-shadow: 0 8px 32px #0005';

async function saveScreenshot(studio: Studio, name: string, caption: string, content: string): Promise<void> {
  const html = `<div style="${BACKDROP}; gap: 36px"><b style="font-size: 40px">${caption}</b>${content}</div>`;
  savePng(`docs/images/store/${name}.png`, await draw(studio, html, SCREENSHOT, 1));
}

async function saveTile(studio: Studio, titles: PNG[]): Promise<void> {
  const icon = readFileSync('public/icons/icon.svg', 'utf8').replace('<svg', '<svg width="64"');
  const strips = titles.map((title) =>
    imageTag(title, 360, 'padding: 6px 14px; border-radius: 10px; background: #fff'),
  );
  const html = `<div style="${BACKDROP}; gap: 14px">
    <b style="display: flex; align-items: center; gap: 6px; font-size: 46px">${icon}Fitscroll</b>${strips.join('')}</div>`;
  savePng('docs/images/store/tile.png', await draw(studio, html, TILE, 1));
}

async function shootPopup(popup: Page): Promise<PNG> {
  // A browser shrinks the popup to its content.
  await popup.evaluate(() => document.documentElement.style.setProperty('width', 'min-content'));
  const body = await rectOf(popup, 'body');
  return crop(await shoot(popup), { ...body, height: Math.min(body.height, POPUP.height - body.y) });
}

/** The title at rest, and the whole scene with the title in mid-pass. */
async function shootPlaying(scene: Page): Promise<[atRest: PNG, playing: PNG]> {
  const atRest = await shoot(scene);
  await untilTitlePlays(scene);
  await sleep(MID_PASS_MS);
  return [atRest, await shoot(scene)];
}

/** The same page before and after the popup's switch. */
async function drawWholeTitles(studio: Studio): Promise<void> {
  const scene = await studio.openScene('videos', VIDEOS);
  const cut = await shoot(scene);
  await untilChanged(scene, await rectOf(scene, 'h3'), 'showing whole titles', async () => {
    const popup = await studio.openOwn('popup.html', POPUP);
    await popup.click('::-p-text(Show whole titles)');
    await scene.bringToFront();
  });
  await sleep(DRAW_MS);
  const [before, after] = [cut, await shoot(scene)].map((image) => imageTag(image, SHOWN_PX / 2, FRAMED));
  const pair = `<div style="display: flex; align-items: center; gap: 16px; font-size: 48px">${before}→${after}</div>`;
  await saveScreenshot(studio, '3-whole-titles', 'Or show every title whole, with one switch', pair);
}

export async function drawStorePictures(studio: Studio): Promise<void> {
  const scene = await studio.openScene('notes', SCENE);
  const [atRest, playing] = await shootPlaying(scene);
  const title = await rectOf(scene, '#title');
  const { x, y } = await pointOnText(scene);
  await scene.mouse.move(x, y);
  await sleep(DRAW_MS);
  await unfoldText(scene);
  await sleep(DRAW_MS);
  const unfolded = await shoot(scene);
  await scene.keyboard.press('Escape');
  const popup = await shootPopup(await studio.openOwn('popup.html', POPUP));
  const options = await shoot(await studio.openOwn('options.html', OPTIONS));

  const shown = (image: PNG): string => imageTag(image, SHOWN_PX, FRAMED);
  const overScene = imageTag(popup, popup.width / SCALE, `position: absolute; top: -12px; right: 24px; ${FRAMED}`);
  await saveScreenshot(studio, '1-plays', 'A title that is cut off scrolls, in place', shown(playing));
  await saveScreenshot(studio, '2-unfolds', 'Tap Shift on a cut text to see all of it', shown(unfolded));
  await saveScreenshot(
    studio,
    '4-popup',
    'One switch for each site',
    `<div style="position: relative">${shown(atRest)}${overScene}</div>`,
  );
  await saveScreenshot(studio, '5-options', 'Choose what scrolls, and how fast', shown(options));
  await saveTile(studio, [crop(atRest, title), crop(playing, title)]);
  await drawWholeTitles(studio);
}

async function saveInBothSchemes(studio: Studio, name: string, page: Page, take: typeof shoot): Promise<void> {
  const images: PNG[] = [];
  for (const value of ['light', 'dark']) {
    await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
    await sleep(DRAW_MS);
    images.push(await take(page));
  }
  const [widthPx = 0, heightPx = 0] = images.flatMap(({ width, height }) => [width / SCALE, height / SCALE]);
  const row = `<div style="display: flex">${images.map((image) => imageTag(image, widthPx)).join('')}</div>`;
  const size = { width: Math.floor(widthPx * 2), height: Math.floor(heightPx) };
  savePng(`docs/images/${name}.png`, await draw(studio, row, size, 1.5));
}

export async function drawGuidePictures(studio: Studio): Promise<void> {
  await untilTitlePlays(await studio.openScene('notes', SCENE));
  await saveInBothSchemes(studio, 'popup', await studio.openOwn('popup.html', POPUP), shootPopup);
  await saveInBothSchemes(studio, 'options', await studio.openOwn('options.html', { width: 860, height: 770 }), shoot);
}
