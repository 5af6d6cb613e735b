import { reportOn } from '../../scripts/report.ts';
import { LONG, STYLE } from './support/seeing.ts';
import { expect, test } from './support/test.ts';

test('the report of "npm start" waits for wrapped lines, which rest before they move', async ({ fitscroll }) => {
  const clamp = 'display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: 1; white-space: normal';
  const page = await fitscroll.open(`${STYLE}<p class="cut" style="${clamp}" data-shows="a clamp">${LONG}</p>`);
  await fitscroll.untilStarted(page);
  const lines = await reportOn(page, fitscroll.origin, test.info().outputPath('start.png'));
  expect(lines.slice(0, 2)).toEqual(['moved: a clamp', 'Cut texts in view: 1']);
});
