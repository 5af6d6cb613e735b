// Draws the PNG icons from public/icons/icon.svg: `node scripts/icons.ts`.
import { readFile } from 'node:fs/promises';
import { launchBrowser } from './launch.ts';

const ICON_STATES = [
  { name: 'on', sizes: [16, 32, 48, 128], filter: 'none' },
  { name: 'off', sizes: [16, 32], filter: 'grayscale(1) contrast(0.7) brightness(1.25)' },
];

const svg = await readFile('public/icons/icon.svg', 'utf8');
const browser = await launchBrowser('chromium');
const page = await browser.newPage();
for (const { name, sizes, filter } of ICON_STATES) {
  await page.setContent(`<style>body{margin:0}svg{display:block;filter:${filter}}</style>${svg}`);
  for (const size of sizes) {
    await page.setViewport({ width: size, height: size });
    await page.screenshot({ path: `public/icons/${name}-${size}.png`, omitBackground: true });
  }
}
await browser.close();
