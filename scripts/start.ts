// npm start [-- --firefox] [-- URL]: builds the extension and opens a browser that has it installed.
import { build } from 'wxt';
import { type BrowserKind, installExtension, launchBrowser } from './launch.ts';
import { reportOn } from './report.ts';
import { servePages } from './serve.ts';

const SCREENSHOT = '.output/start.png';
const WELCOME_MS = 1000;

function readArguments(args: string[]): { kind: BrowserKind; url?: string } {
  const [address, ...others] = args.filter((arg) => arg !== '--firefox' && arg !== '--');
  const url =
    address &&
    (/^[a-z]+:\/\//i.test(address) ? address : `${/^(localhost|127\.)/.test(address) ? 'http' : 'https'}://${address}`);
  if (others.length > 0 || address?.startsWith('-') || (url && !URL.canParse(url))) {
    throw new Error(`Cannot read "${args.join(' ')}". Use: npm start [-- --firefox] [-- URL]`);
  }
  return { kind: args.includes('--firefox') ? 'firefox' : 'chromium', url };
}

async function start({ kind, url }: { kind: BrowserKind; url?: string }): Promise<void> {
  await build({ browser: kind === 'firefox' ? 'firefox' : 'chrome' });
  const hasDisplay = process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
  const browser = await launchBrowser(kind, {
    headless: !hasDisplay,
    viewport: hasDisplay ? null : { width: 1080, height: 760 },
  });
  const server = await servePages();
  try {
    const { origin } = await installExtension(browser, kind);
    // The welcome page opens on install, and would come in front of a page that opened sooner.
    await new Promise((opened) => setTimeout(opened, WELCOME_MS));
    const page = await browser.newPage();
    await page.goto(url ?? server.url('demo.html'));
    if (hasDisplay) {
      console.log('Fitscroll is installed. Close the browser to stop.');
      await new Promise((closed) => browser.once('disconnected', closed));
      return;
    }
    console.log(`\nThere is no display, so ${kind} ran headless on ${url ?? 'the demo page'}.`);
    for (const line of await reportOn(page, origin, SCREENSHOT)) console.log(`  ${line}`);
    console.log(`A screenshot is in ${SCREENSHOT}.`);
  } finally {
    server.close();
    if (browser.connected) await browser.close();
  }
}

try {
  await start(readArguments(process.argv.slice(2)));
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
