import { drawingsOn } from './support/drawings.ts';
import { touch } from './support/finger.ts';
import { expectNothingPlays, hover, LONG, leave, playing, STYLE, unfolded, until } from './support/seeing.ts';
import { expect, test } from './support/test.ts';

const TEXT = `${STYLE}<p id="text" class="cut">${LONG}</p>`;

async function openPlaying(fitscroll, settings, markup = TEXT) {
  await fitscroll.set({ delayMs: 0, ...settings });
  const page = await fitscroll.open(markup);
  await fitscroll.untilStarted(page);
  await hover(page, '#text');
  await until(() => playing(page)).toEqual(['text']);
  return page;
}

test('a swipe along plain text or a link plays it until the next touch, and a finger that scrolls plays nothing', async ({
  desktop,
}) => {
  const page = await desktop.open(`${TEXT}<a id="link" href="#followed" class="cut" style="display: block">${LONG}</a>
    <p id="fixed" class="cut" style="user-select: none" oncontextmenu="return false">${LONG}</p><p id="low" class="cut" style="margin: 200px 0 2000px">${LONG}</p>`);
  await desktop.moveTo(page, 700, 10);
  await desktop.untilStarted(page);
  await page.evaluate(() => new Promise((painted) => requestAnimationFrame(() => requestAnimationFrame(painted))));
  for (const [id, y] of Object.entries({ text: 32, link: 64 })) {
    const lift = await touch(page, [200, y], [-60, 0]);
    await lift();
    await until(() => playing(page)).toEqual([id]);
  }
  expect(await page.evaluate(() => location.hash + getSelection())).toBe('');

  const stopScrolling = await touch(page, [100, 320], [0, -60]);
  await until(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
  await expectNothingPlays(page, 600);
  await stopScrolling();
  await page.evaluate(() => scrollTo(0, 0));
  await page.evaluate(() => new Promise((painted) => requestAnimationFrame(() => requestAnimationFrame(painted))));

  // Where the browser has no use for a long press, that plays too.
  const stopPressing = await touch(page, [100, 96]);
  await until(() => playing(page)).toEqual(['fixed']);
  await stopPressing();
});

const EDITORS = `${STYLE}<p id="text" class="cut">${LONG}</p>
  <textarea id="area"></textarea><div id="rich" contenteditable>Rich</div><canvas id="drawn" tabindex="0" height="10"></canvas>
  <button id="next" class="cut" style="display: block">${LONG}</button>`;

test('typing ends the motion or the card under the pointer, and nothing comes back until it really moves', async ({
  fitscroll,
  kind,
}) => {
  const page = await openPlaying(fitscroll, {}, EDITORS);
  const { keyboard, mouse } = page;
  const ways = {
    async rich() {
      await keyboard.press('Shift');
      await until(() => unfolded(page)).toEqual(['text']);
      await keyboard.press('Enter');
    },
    // Dictation types with no key. Only Chromium's driver can do that.
    area: () => (kind === 'chromium' ? keyboard.sendCharacter('語') : keyboard.press('b')),
    drawn: () => keyboard.press('a'),
  };
  for (const [index, [id, type]] of Object.entries(ways).entries()) {
    await page.focus(`#${id}`);
    await mouse.move(60 + index * 8, 32);
    await until(() => playing(page), id).toEqual(['text']);
    await type();
    await until(() => drawingsOn(page), id).toEqual([]);
  }
  await mouse.move(78, 33);
  // A tap within a second of typing is left to input methods anyway.
  await expectNothingPlays(page, 1000);
  await keyboard.press('Shift');
  await expectNothingPlays(page, 200);
  await keyboard.press('Tab');
  await until(() => playing(page)).toEqual(['next']);
});

test('a click that brings the focus to an editor ends the motion: late, in a shadow root or in a frame', async ({
  fitscroll,
}) => {
  const page = await openPlaying(
    fitscroll,
    {},
    `${EDITORS}<div id="host"></div><iframe srcdoc="<input>"></iframe>
    <script>host.attachShadow({ mode: 'closed' }).append(window.inner = document.createElement('input'))</script>`,
  );
  await page.mouse.click(60, 32);
  await until(() => drawingsOn(page)).toMatchObject([{ playState: 'running' }]);
  const clicks = [
    'setTimeout(() => rich.focus(), 200)',
    'inner.focus()',
    "frames[0].document.querySelector('input').focus()",
  ];
  for (const [index, script] of clicks.entries()) {
    await page.evaluate(`void (text.onclick = () => ${script})`);
    await page.mouse.move(70 + index * 8, 32);
    await until(() => playing(page), script).toEqual(['text']);
    await page.mouse.click(70 + index * 8, 32);
    await until(() => playing(page), script).toEqual([]);
  }
  await page.keyboard.press('Shift');
  await expectNothingPlays(page, 250);
});

test('typing in one frame ends what the pointer began in another, both ways', async ({ fitscroll, server }) => {
  await fitscroll.set({ delayMs: 0 });
  const markup = `${TEXT}<input id="field">`;
  const address = server.url(server.add(`<!doctype html><meta charset="utf-8">${markup}`), 'localhost');
  const page = await fitscroll.open(
    `${markup}<iframe src="${address}" style="position: fixed; top: 200px; left: 0"></iframe>`,
  );
  const [outer, inner] = page.frames();
  for (const [typedIn, fieldY, pointedAt, textY] of [
    [outer, 62, inner, 234],
    [inner, 264, outer, 32],
  ]) {
    await page.mouse.click(60, fieldY);
    await until(() => typedIn.evaluate(() => document.activeElement.id)).toBe('field');
    await page.mouse.move(100, textY, { steps: 8 });
    await until(() => playing(pointedAt)).toEqual(['text']);
    await page.keyboard.press('a');
    await until(() => playing(pointedAt)).toEqual([]);
  }
});

test('a text plays though its whole stands before it, clipped away for screen readers', async ({ fitscroll }) => {
  await openPlaying(
    fitscroll,
    {},
    `${STYLE}<a href="#a"><span style="position: absolute; clip: rect(0, 0, 0, 0)">${LONG}</span><span id="text" aria-hidden="true">${LONG.slice(0, 25)}…</span></a>`,
  );
});

test('the unfolding key can be Ctrl, or none', async ({ fitscroll }) => {
  const page = await openPlaying(fitscroll, { unfoldKey: 'ctrl' });
  await page.keyboard.press('Shift');
  await page.keyboard.press('Control');
  await until(() => unfolded(page)).toEqual(['text']);
  await fitscroll.set({ unfoldKey: 'none' });
  await until(() => playing(page)).toEqual(['text']);
  await page.keyboard.press('Shift');
  await page.keyboard.down('Control');
  await page.evaluate(() => new Promise((done) => setTimeout(done, 450)));
  expect(await drawingsOn(page)).toMatchObject([{ kind: 'mirror', speed: 1 }]);
  await page.keyboard.up('Control');
});

test('Escape starts nothing: not in a box that was clicked, nor on the button that a dialog gives the focus back to', async ({
  fitscroll,
}) => {
  const page = await openPlaying(
    fitscroll,
    {},
    `${STYLE}<div tabindex="0" style="width: 240px"><p id="text" class="cut">${LONG}</p><p id="short">Short</p></div>
    <button id="opener" class="cut" onclick="box.showModal()">${LONG}</button><dialog id="box">Sure?</dialog>`,
  );
  for (const id of ['#short', '#opener']) {
    await page.click(id);
    await leave(page);
    await until(() => playing(page)).toEqual([]);
    await page.keyboard.press('Escape');
    await expectNothingPlays(page, 300);
  }
  await page.keyboard.down('Shift');
  await page.keyboard.press('Tab');
  await page.keyboard.up('Shift');
  await until(() => playing(page)).toEqual(['text']);
});

test('"Never scroll this" takes only a cut text, says what it did, and can be undone', async ({ desktop, server }) => {
  await desktop.set({ trigger: 'visible', delayMs: 0 });
  const page = await desktop.open(
    `${STYLE}<div id="app" style="height: 400px"><p id="text" class="cut subject">${LONG}</p><p id="other" class="cut">${LONG}</p></div>`,
  );
  const chooseAt = async (x, y) => {
    await desktop.moveTo(page, x, y);
    await desktop.chooseFromContextMenu(desktop);
  };
  const tabId = await desktop.tabIdOf(page);
  const notice = () =>
    desktop.control.evaluate(async (id) => {
      const func = () => {
        const host = document.querySelector('[data-fitscroll]');
        const root = host && (host.openOrClosedShadowRoot ?? chrome.dom.openOrClosedShadowRoot(host));
        const box = [...(root?.children ?? [])].find(({ firstChild }) => firstChild?.nodeType === Node.TEXT_NODE);
        const { x, y } = box?.querySelector('button')?.getBoundingClientRect() ?? {};
        return JSON.stringify({ text: box?.firstChild.data, x, y });
      };
      return JSON.parse((await chrome.scripting.executeScript({ target: { tabId: id }, func }))[0].result);
    }, tabId);
  const rule = async () => (await desktop.stored())[`site:127.0.0.1:${server.port}`];
  await until(() => playing(page)).toEqual(['text', 'other']);

  await chooseAt(500, 200);
  await until(notice).toEqual({ text: 'There is no cut text here' });
  expect(await rule()).toBeUndefined();

  await chooseAt(100, 32);
  await until(() => playing(page)).toEqual(['other']);
  await until(notice).toMatchObject({ text: expect.stringContaining('no longer scroll') });
  expect(await rule()).toEqual({ exclusions: ['p.cut.subject'] });
  const { x, y } = await notice();
  await desktop.moveTo(page, x + 20, y + 20);
  await desktop.xdotool('click', 1);
  await until(() => playing(page)).toEqual(['text', 'other']);
  expect(await rule()).toBeUndefined();
});
