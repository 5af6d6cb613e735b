import { drawingsOn } from './support/drawings.ts';
import { expectNothingPlays, LONG, playing, STYLE, until, WITNESS } from './support/seeing.ts';
import { expect, test } from './support/test.ts';

const named = (name) => `${name}: ${LONG}`;

test('the titles of the page and of its panes play one at a time, once', async ({ fitscroll }) => {
  await fitscroll.set({ pace: 'duration', durationMs: 500, delayMs: 0, enabled: false });
  const page = await fitscroll.open(`<title>${named('Tab')} - Site</title>${STYLE}
    <div style="display: flex; height: 500px">
      <main style="width: 300px"><h1 id="page" class="cut" style="font: inherit">${named('Page')}</h1><h3 id="minor" class="cut">${named('Minor')}</h3>
        <div id="tab" class="cut">${named('Tab')}</div><p id="text" class="cut">${named('Text')}</p></main>
      <div style="width: 230px"><div style="background: #eee"><div id="bar" class="cut">${named('Bar')}</div></div><p id="body" class="cut">${named('Body')}</p></div>
      <aside style="width: 230px"><h2><span id="side" class="cut" style="display: block">${named('Side')}</span></h2></aside>
    </div>`);
  await fitscroll.set({ enabled: true });
  const played = new Set();
  await until(async () => {
    const now = await playing(page);
    expect(now.length).toBeLessThan(2);
    for (const name of now) played.add(name);
    return played.has('side') && now.length === 0;
  }).toBe(true);
  expect([...played]).toEqual(['page', 'tab', 'bar', 'side']);
  await page.evaluate(() => {
    document.querySelector('main').innerHTML += '';
  });
  await expectNothingPlays(page);
});

test('headings that repeat in a list or a grid, and a select in a bar, wait for the pointer', async ({ fitscroll }) => {
  await fitscroll.set({ rate: 300, delayMs: 0 });
  const twice = (markup) => markup.replace('TEXT', named('One')) + markup.replace('TEXT', named('Two'));
  const page = await fitscroll.open(`${STYLE}
    <header><button aria-haspopup="listbox"><span id="value" class="cut" style="display: block">${named('Value')}</span></button></header>
    <main style="display: flex">${twice('<article class="card"><a href="#a"><h3 class="cut">TEXT</h3></a></article>')}</main>
    <div style="display: flex; position: absolute; top: 150px">${['One', 'Two', 'Three'].map((name) => `<div class="tall" style="height: 400px"><h3 class="cut">${named(name)}</h3></div>`).join('')}</div>
    <nav><ul><li><h2 class="cut">${LONG}</h2></li></ul></nav>
    <aside>${twice('<h2 class="cut">TEXT</h2><p>Between</p>')}</aside>${WITNESS}`);
  const played = new Set();
  await until(async () => {
    const now = await playing(page);
    for (const name of now) played.add(name);
    return played.has('witness') && now.length === 0;
  }).toBe(true);
  expect([...played]).toEqual(['witness']);
});

test("by default a title's motion is over within 5 s, and one that is too long for that waits", async ({
  fitscroll,
}) => {
  const page = await fitscroll.open(`${STYLE}<main><h2 id="endless" class="cut">${LONG.repeat(5)}</h2></main>
    <aside><h2 id="long" class="cut">${'More words. '.repeat(3)}${LONG}</h2></aside>`);
  await until(() => playing(page)).toEqual(['long']);
  expect((await drawingsOn(page))[0].passMs).toBeLessThan(4800);
  await until(() => playing(page)).toEqual([]);
});

test('a title plays when its view arrives, its pane is opened or the window narrows, also if it is drawn late', async ({
  fitscroll,
}) => {
  await fitscroll.set({ pace: 'duration', durationMs: 600, delayMs: 0 });
  const page =
    await fitscroll.open(`<title>App</title>${STYLE}<button id="opener" onclick="show('clicked')">Open</button><main></main>
    <script>
      const show = (id, style = '') => (document.querySelector('main').innerHTML = \`<h2 id="\${id}" class="cut" style="\${style}">\${id}: ${LONG}</h2>\`);
      onkeydown = () => show('typed');
    </script>`);
  await fitscroll.untilStarted(page);
  const moments = {
    addressed: () => page.evaluate(`history.pushState({}, '', '/next'); setTimeout(() => show('addressed'), 700)`),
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
