import { drawingsOn } from './support/drawings.ts';
import { expectNothingPlays, LONG, playing, STYLE, until } from './support/seeing.ts';
import { expect, test } from './support/test.ts';

const named = (name) => `${name}: ${LONG}`;

const cut = (tag, id, attributes = '') => `<${tag} id="${id}" class="cut" ${attributes}>${named(id)}</${tag}>`;
const BRIEFLY = { pace: 'duration', durationMs: 500, delayMs: 0 };

/** All that plays until the text with this id has played. Titles play one at a time. */
async function playedUpTo(page, id) {
  const played = new Set();
  await until(async () => {
    const now = await playing(page);
    expect(now.length).toBeLessThan(2);
    for (const name of now) played.add(name);
    return played.has(id) && now.length === 0;
  }, id).toBe(true);
  return [...played];
}

test("only the page's own title plays, and only once", async ({ fitscroll }) => {
  await fitscroll.set({ ...BRIEFLY, enabled: false });
  const page = await fitscroll.open(`<title>${named('page')} - Site</title>${STYLE}
    <nav>${cut('div', 'crumb').replace('crumb:', 'page:')}</nav>
    <main>${cut('h2', 'page')}${cut('h3', 'minor')}${cut('p', 'text')}</main>
    <div role="dialog" style="position: fixed; bottom: 0">${cut('h2', 'chat')}</div>`);
  await fitscroll.set({ enabled: true });
  expect(await playedUpTo(page, 'page')).toEqual(['page']);
  await page.evaluate(`void (document.querySelector('main').innerHTML += '')`);
  await expectNothingPlays(page, 300);
});

// Any of these that was taken for a title would play in place of the last heading, or put that in doubt.
test('captions of panels, floating boxes, rows and cards are no titles, and neither is a select', async ({
  fitscroll,
}) => {
  await fitscroll.set({ ...BRIEFLY, enabled: false });
  const cards = ['one', 'two'].map((id) => `<article class="card"><a href="#a">${cut('h2', id)}</a></article>`);
  const page = await fitscroll.open(`<title>${named('value')} ${named('file')} ${named('status')}</title>${STYLE}
    <header><button aria-haspopup="listbox">${cut('div', 'value')}</button></header>
    <div style="display: flex; align-items: start; gap: 20px">
      <div class="left">${cut('h2', 'file')}</div>
      <div class="middle" style="width: 260px; height: 400px">
        <aside>${cut('h2', 'aside')}</aside><ul><li>${cut('h2', 'row')}</li></ul>${cards.join('')}
        <section>${cut('h2', 'small', 'style="font-size: 11px"')}</section>${cut('h2', 'title')}
      </div>
      <div class="right" style="height: 400px">${cut('h1', 'column', 'style="font: inherit"')}</div>
    </div>
    <div style="position: fixed; right: 0; bottom: 30px">${cut('h2', 'toast')}</div>${cut('p', 'status')}`);
  await fitscroll.set({ enabled: true });
  expect(await playedUpTo(page, 'title')).toEqual(['title']);
});

test('a frame has a main title only if it fills most of the window', async ({ fitscroll, server }) => {
  await fitscroll.set({ delayMs: 0 });
  const frame = (id, size) =>
    `<iframe ${size} src="${server.url(server.add(`<!doctype html><meta charset="utf-8">${STYLE}${cut('h2', id)}`), 'localhost')}"></iframe>`;
  const page = await fitscroll.open(`${frame('small', 'height="60"')}${frame('large', 'width="750" height="500"')}`);
  await fitscroll.untilStarted(page);
  const [, small, large] = page.frames();
  await until(() => playing(large)).toEqual(['large']);
  await expectNothingPlays(small, 300);
});

test("a dialog's title plays each time that it opens, and a section's heading never", async ({ fitscroll }) => {
  await fitscroll.set(BRIEFLY);
  const page = await fitscroll.open(`${STYLE}<h1>Survey</h1><div style="height: 900px"></div>${cut('h2', 'section')}
    <button id="opener" onclick="box.show()">Open</button>
    <dialog id="box" aria-labelledby="label" style="position: fixed; top: 100px">${cut('div', 'label')}${cut('h2', 'inner')}</dialog>`);
  await fitscroll.untilStarted(page);
  for (const words of ['First', 'Second']) {
    await page.evaluate(`box.close(); label.textContent = '${named(words)}'`);
    await page.click('#opener');
    expect(await playedUpTo(page, 'label')).toEqual(['label']);
  }
});

test("by default a title's motion is over within 5 s, and one that is too long for that waits", async ({
  fitscroll,
}) => {
  const page =
    await fitscroll.open(`${STYLE}<dialog aria-modal="true" open style="top: 200px"><h2 id="endless" class="cut">${LONG.repeat(5)}</h2></dialog>
    <h2 id="long" class="cut">${'More words. '.repeat(3)}${LONG}</h2>`);
  await until(() => playing(page)).toEqual(['long']);
  expect((await drawingsOn(page))[0].passMs).toBeLessThan(4800);
});

test('a title plays when its view arrives, its pane is opened or the window narrows, also if it is drawn late', async ({
  fitscroll,
}) => {
  await fitscroll.set(BRIEFLY);
  const page =
    await fitscroll.open(`<title>App</title>${STYLE}<button id="opener" onclick="show('clicked')">Open</button><main></main>
    <script>
      const show = (id, style = '') => (document.querySelector('main').innerHTML = \`<h2 id="\${id}" class="cut" style="\${style}">\${id}: ${LONG}</h2>\`);
      onkeydown = () => show('typed');
    </script>`);
  await fitscroll.untilStarted(page);
  const moments = {
    addressed: () => page.evaluate(`history.pushState({}, '', '/next'); setTimeout(() => show('addressed'), 400)`),
    named: () => page.evaluate(`document.title = 'Inbox'; show('named')`),
    clicked: () => page.click('#opener'),
    typed: () => page.keyboard.press('o'),
    narrowed: async () => {
      await page.evaluate(`show('narrowed', 'width: auto')`);
      await page.setViewport({ width: 400, height: 600 });
    },
  };
  for (const [id, act] of Object.entries(moments)) {
    await act();
    await until(() => playing(page), id).toEqual([id]);
  }
});
