import { drawingsAtEnd, drawingsOn } from './support/drawings.ts';
import { evaluateOn } from './support/evaluate.ts';
import { recordPage } from './support/harm.ts';
import { expectLikeness, screenshotAt, screenshotWithoutEllipses } from './support/likeness.ts';
import { areasOf, crop, findColour, rectOf, screenshot } from './support/pixels.ts';
import {
  click,
  expectEndAtOnce,
  expectEndShows,
  expectNothingPlays,
  expectStill,
  GREEN,
  hasOverlay,
  hover,
  LONG,
  leave,
  markIn,
  playing,
  STYLE,
  until,
} from './support/seeing.ts';
import { expect, test } from './support/test.ts';

const FAST = { rate: 300, delayMs: 0, style: 'slide' };

/** Puts the one drawing on the page at the end of its pass, and looks for the mark in it. Gives that drawing. */
async function expectEndInDrawing(page, name, before) {
  let drawing;
  const markAtEnd = async () => {
    [drawing] = await drawingsAtEnd(page);
    return drawing && drawing.text !== before?.text ? markIn(page, drawing.area) : undefined;
  };
  await until(markAtEnd, `the end of ${name} shows`).toBeDefined();
  return drawing;
}

test('every kind of cut text', async ({ fitscroll, kind }) => {
  await fitscroll.set({ enabled: false, trigger: 'visible', delayMs: 0 });
  const page = await fitscroll.open('kinds.html');

  await test.step('it starts in its own looks and shows its end, with no harm and no trace', async () => {
    const areas = await areasOf(page, '[data-case]');
    const but = (name) => areas.filter(({ id }) => id !== name);
    const withoutMark = (image) =>
      but('gradient').flatMap((area) => (findColour(crop(image, area), GREEN, 14)?.count > 12 ? [] : area.id));
    const gradient = areas.find(({ id }) => id === 'gradient');
    // The gradient repeats, so the blocks at the end have the colours of the start.
    const endBlocks = (image) =>
      findColour(crop(image, { ...gradient, x: gradient.x + 180, width: 40 }), [45, 72, 204], 25)?.count ?? 0;
    const record = await recordPage(page, kind);
    const real = await screenshotWithoutEllipses(page);
    expect(withoutMark(real)).toHaveLength(areas.length - 1);
    expect(endBlocks(real)).toBeLessThan(50);

    await fitscroll.set({ enabled: true });
    await until(() => playing(page)).toHaveLength(areas.length);
    // Shortened text has no real end to compare with.
    await expectLikeness(page, real, but('shortened'));
    await fitscroll.set(FAST);
    let atEnd;
    await until(async () => {
      atEnd = await screenshotAt(page, 'end');
      return withoutMark(atEnd);
    }).toEqual([]);
    expect(endBlocks(atEnd)).toBeGreaterThan(400);
    await record.expectUnharmed();
    await fitscroll.set({ enabled: false });
    await record.expectNoTrace();
  });

  await test.step('the pointer finds text in shadow roots, slots, inputs and turned boxes', async () => {
    await fitscroll.set({ enabled: true, trigger: 'hover' });
    for (const id of ['open-host', 'closed-host', 'slotted', 'input', 'rotated', 'shortened', 'clamp']) {
      await hover(page, `#${id}`);
      await expectEndAtOnce(page, `#${id}`);
    }
  });
});

test('text that is cut in any other way can be read by pointing at it', async ({ fitscroll }) => {
  await fitscroll.set({ ...FAST, trigger: 'hover' });
  const page = await fitscroll.open('more-kinds.html');
  expect(await markIn(page, 'body')).toBeUndefined();
  let drawing;
  for (const area of await areasOf(page, '[data-case]')) {
    await hover(page, area);
    // These cannot move, and would unfold by themselves only after a longer rest.
    const unfolds = /svg|word-and|slanted|area|squeezed/.test(area.id);
    if (unfolds) await page.keyboard.press('Shift');
    drawing = await expectEndInDrawing(page, area.id, drawing);
    // A card may lie over the next text.
    if (!unfolds) continue;
    await leave(page);
    await until(() => hasOverlay(page)).toBe(false);
  }
});

test('pointing at a row plays the one text that is meant, and an empty cell plays none', async ({ fitscroll }) => {
  await fitscroll.set(FAST);
  const page = await fitscroll.open(`${STYLE}
    <table><tr><td id="empty" width="60"></td><td><p id="left" class="cut">${LONG}</p></td><td><p id="right" class="cut">${LONG}</p></td></tr></table>
    <li style="display: flex"><p id="first" class="cut">${LONG}</p><p id="second" class="cut">${LONG}</p><button id="button">Open</button></li>`);
  for (const [target, meant] of [
    ['right', ['right']],
    ['button', ['second']],
    ['empty', []],
  ]) {
    await hover(page, `#${target}`);
    await until(() => playing(page)).toEqual(meant);
  }
  await expectNothingPlays(page, 250);
});

test('what is not cut text, or not ours to move, stays still', async ({ fitscroll }) => {
  await fitscroll.set({ ...FAST, trigger: 'visible' });
  const page = await fitscroll.open('never.html');
  await expectEndShows(page, '#witness');
  // The popup's list also has those that would only unfold.
  expect(await fitscroll.cutTextsOn(page)).toEqual(['This title does play, and is too long 🟩']);
  await expectStill(page, '#still', 300);
  expect(await playing(page)).toEqual(['witness']);
});

test('a site that moves the text on hover, or shows all of it, is left to do so', async ({ fitscroll }) => {
  await fitscroll.set({ delayMs: 100 });
  const page = await fitscroll.open(`${STYLE}
    <style>
      #slides span { display: inline-block; transition: transform 20s linear } #slides:hover span { transform: translateX(-200px) }
      #opens:hover { white-space: normal; height: 24px; overflow: visible }
      #pseudo:hover::after { content: attr(data-whole); position: fixed; left: 300px }
      [role=tooltip] { position: fixed; left: 300px } #tipped:not(:hover) + [role=tooltip] { display: none }
    </style>
    <p id="slides" class="cut"><span>${LONG}</span></p> <p id="opens" class="cut">${LONG}</p>
    <p id="pseudo" class="cut" data-whole="${LONG}">${LONG}</p>
    <p id="tipped" class="cut">${LONG}</p><div role="tooltip">${LONG}</div><p id="plain" class="cut">Another ${LONG}</p>`);
  for (const id of ['slides', 'opens', 'pseudo', 'tipped']) {
    await hover(page, `#${id}`);
    await expectNothingPlays(page, 300);
  }
  await hover(page, '#plain');
  await until(() => playing(page)).toEqual(['plain']);
});

test('the row, link or button around a text counts, and so does text that the pointer passes through', async ({
  fitscroll,
}) => {
  await fitscroll.set(FAST);
  const page = await fitscroll.open(`${STYLE}
    <li style="display: flex"><span id="row-handle">Row</span><div id="row" class="cut">${LONG}</div></li>
    <a href="#a" style="display: flex"><span id="link-handle">Link</span><span id="link" class="cut">${LONG}</span></a>
    <button style="display: flex"><span id="button-handle">Button</span><span id="button" class="cut">${LONG}</span></button>
    <div style="position: relative"><a href="#b" class="stretched">More</a><p id="stretched" class="cut">${LONG}</p></div>
    <div><p id="untouchable" class="cut" style="pointer-events: none">${LONG}</p></div>
    <style>.stretched::after { content: ""; position: absolute; inset: 0; z-index: 1 }</style>`);
  for (const [handle, text] of [
    ['row-handle', 'row'],
    ['link-handle', 'link'],
    ['button-handle', 'button'],
    ['stretched', 'stretched'],
    ['untouchable', 'untouchable'],
  ]) {
    await hover(page, `#${handle}`);
    await expectEndAtOnce(page, `#${text}`);
  }
});

test('keyboard focus plays a link, and the active option of a listbox', async ({ fitscroll }) => {
  await fitscroll.set(FAST);
  const page = await fitscroll.open(`${STYLE}<a id="link" class="cut" href="#a" style="display: block">${LONG}</a>
    <div role="listbox" tabindex="0" aria-activedescendant="one" onkeydown="if (event.key === 'ArrowDown') this.setAttribute('aria-activedescendant', 'two')">
      <div id="one" role="option" class="cut">${LONG}</div><div id="two" role="option" class="cut">${LONG}</div></div>`);
  for (const [key, id] of [
    ['Tab', 'link'],
    ['Tab', 'one'],
    ['ArrowDown', 'two'],
  ]) {
    await page.keyboard.press(key);
    await expectEndAtOnce(page, `#${id}`);
    expect(await playing(page)).toEqual([id]);
  }
});

test('texts that have something in their way', async ({ fitscroll }) => {
  await fitscroll.set({ ...FAST, trigger: 'hover' });
  const page = await fitscroll.open('obstacles.html');

  await test.step('Escape starts no row of the box that has the focus', async () => {
    await fitscroll.untilStarted(page);
    await click(page, '#short-row');
    await leave(page);
    await page.keyboard.press('Escape');
    await expectNothingPlays(page, 300);
  });

  await test.step('the end of a text comes to rest clear of what is in its way, and icons stay', async () => {
    const withIcon = (await areasOf(page, '[data-icon]')).map(({ id }) => id);
    for (const area of await areasOf(page, '[data-case]')) {
      const { id } = area;
      await page.mouse.move(area.x + 30, area.y + 10);
      await expectEndAtOnce(page, area, id);
      expect(await playing(page), id).toHaveLength(1);
      if (withIcon.includes(id))
        expect(findColour(await screenshot(page, area), [0, 0, 255], 8)?.count, `the icon of ${id}`).toBe(256);
      if (id === 'floated') await click(page, '.arrow');
    }
    expect(await page.evaluate(() => window.opened)).toBe(true);
  });

  await test.step('the paragraphs of a clamp step through every line that they have', async () => {
    await hover(page, '#paragraphs');
    await until(() => drawingsAtEnd(page)).toMatchObject([{ kind: 'mirror', shiftPx: -72 }]);
    await page.keyboard.press('Shift');
    await until(() => drawingsOn(page)).toMatchObject([{ kind: 'card', area: { height: 124 } }]);
  });
});

test('text plays in frames of every origin, in dialogs and in popovers', async ({ fitscroll, server }) => {
  await fitscroll.set(FAST);
  const inner = `<!doctype html><meta charset=utf-8>${STYLE}<p class=cut>${LONG}</p>`;
  const path = server.add(inner);
  const page =
    await fitscroll.open(`${STYLE}<style>iframe { display: block; width: 260px; height: 70px; border: 0 }</style>
    <iframe id="same" src="${path}"></iframe><iframe id="cross" src="${server.url(path, 'localhost')}"></iframe>
    <iframe id="srcdoc" sandbox srcdoc='${inner}'></iframe><iframe id="blank"></iframe>
    <div id="popover" popover="manual" class="cut" style="inset: 20px 20px auto auto">${LONG}</div>
    <dialog id="dialog"><p class="cut">${LONG}</p></dialog>
    <script>onload = () => { blank.contentDocument.body.innerHTML = ${JSON.stringify(inner)}; window.popover.showPopover() }</script>`);
  let nudges = 0;
  for (const id of ['same', 'cross', 'srcdoc', 'blank', 'popover', 'dialog']) {
    if (id === 'dialog') await evaluateOn(page, '#dialog', (dialog) => dialog.showModal());
    const area = await rectOf(page, `#${id}`);
    // A frame's script starts after the page's, and has to see the pointer arrive.
    await until(async () => {
      await hover(page, { ...area, x: area.x + (nudges++ % 2) });
      return markIn(page, area);
    }, `the end shows in ${id}`).toBeDefined();
  }
  await leave(page);
});
