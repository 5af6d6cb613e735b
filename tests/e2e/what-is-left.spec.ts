import { drawingsAtEnd, drawingsOn } from './support/drawings.ts';
import { rectOf } from './support/pixels.ts';
import { hasOverlay, hover, leave, markIn, until } from './support/seeing.ts';
import { expect, test } from './support/test.ts';

test("a name past its list's edge plays and a line that is cut through unfolds, and nothing like them is taken for cut", async ({
  fitscroll,
}) => {
  await fitscroll.set({ rate: 300, delayMs: 0, style: 'slide', trigger: 'hover' });
  const page = await fitscroll.open('what-is-left.html');
  await fitscroll.untilStarted(page);
  expect(await fitscroll.cutTextsOn(page)).toEqual([
    'Cut name in a list that scrolls 🟩',
    'Cut name in a tree of files',
    'Cut name in a virtual list of runs',
    'Cut name in a list from right to left',
    'Cut through 🟩',
    'Cut at both',
    'Cut both ways at once',
    'Cut caption',
    'Cut short, after its hidden whole 🟩',
  ]);

  for (const text of ['#name', '#shortened [aria-hidden]']) {
    expect(await markIn(page, text)).toBeUndefined();
    await hover(page, text);
    await until(async () => (await drawingsAtEnd(page))[0]?.kind === 'mirror' && markIn(page, text), text).toBeTruthy();
    await leave(page);
    await until(() => hasOverlay(page)).toBe(false);
  }

  await hover(page, '#line');
  await until(() => drawingsOn(page)).toMatchObject([{ kind: 'card' }]);
  const below = await rectOf(page, '#line');
  const hiddenHalf = { x: below.x, y: below.bottom + 2, width: below.width, height: 16 };
  await until(() => markIn(page, hiddenHalf), 'the lower half of the line shows').toBeDefined();
});
