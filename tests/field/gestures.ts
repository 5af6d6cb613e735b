/** What a person does around a text that plays. Each gesture starts with the pointer resting on it. */
import { screenshot } from '../e2e/support/pixels.ts';
import { findMarks } from './marks.ts';
import { VIEWPORT } from './programs/index.ts';
import { ask } from './twins.ts';
import { waitFor } from './waiting.ts';

const SHOW_MS = 2000;
const BESIDE_PX = 12;
const SELECTED_PX = 70;
/** A card's edge may be rounded to the other side of the text's. */
const SLACK_PX = 1.5;

const inWindow = ({ x, y }) => ({ x: Math.min(x, VIEWPORT.width - 20), y: Math.min(y, VIEWPORT.height - 20) });
const below = (area) => inWindow({ x: area.x + area.width / 2, y: area.y + area.height + BESIDE_PX });
const after = (area) => inWindow({ x: area.x + area.width + BESIDE_PX, y: area.y + area.height / 2 });

const covers = (outer, inner) =>
  outer.x <= inner.x + SLACK_PX &&
  outer.y <= inner.y + SLACK_PX &&
  outer.x + outer.width >= inner.x + inner.width - SLACK_PX &&
  outer.y + outer.height >= inner.y + inner.height - SLACK_PX;

const cardOf = async ({ twins, text }) => (await twins.drawingsNear(text)).find(({ kind }) => kind === 'card');

/** Notes harm if the two pages have not got the same clicks, keys and drags. */
export async function compareInput({ twins, harm, where }) {
  const [got, expected] = (await twins.askBoth('takeInput')).map((list) => list.join(', ') || 'nothing');
  if (got !== expected) harm.note(`the page got ${got}, not ${expected}`, where);
}

async function clickAt(scene, point) {
  await scene.twins.travelTo(point);
  await scene.twins.both((page) => page.mouse.click(point.x, point.y));
  await compareInput(scene);
}

/** Gives the card, after checking that it shows the text's end, in the window and over the real text. */
async function unfold(scene) {
  const { twins, text, glitch } = scene;
  await twins.both((page) => page.keyboard.press('Shift'));
  const card = await waitFor(() => cardOf(scene), SHOW_MS);
  if (!card) {
    glitch('a tap of Shift unfolded nothing');
    return undefined;
  }
  await scene.takePicture(card.area);
  const { box } = await ask(twins.page, 'targetState');
  if (findMarks(await screenshot(twins.page, card.area), text.mark, text.fontPx).length === 0)
    glitch("the card does not show the text's end");
  if (!covers(card.area, box)) glitch('the card does not cover its real text');
  return card;
}

async function clickBelow(scene) {
  await clickAt(scene, below(scene.text.box));
}

async function clickAfter(scene) {
  await clickAt(scene, after(scene.text.box));
}

async function crossCardAndEscape(scene) {
  const { twins, text, glitch } = scene;
  const card = await unfold(scene);
  if (!card) return;
  await twins.travelTo({ x: card.area.x + card.area.width - BESIDE_PX, y: text.point.y });
  await twins.travelTo({ x: card.area.x + card.area.width - BESIDE_PX, y: card.area.y + card.area.height - 6 });
  if (!(await cardOf(scene))) glitch('a card that was asked for went from under the pointer');
  await twins.both((page) => page.keyboard.press('Escape'));
  if (!(await waitFor(async () => !(await cardOf(scene)), SHOW_MS))) glitch('Escape left the card');
  await compareInput(scene);
}

async function clickBesideCard(scene) {
  const card = await unfold(scene);
  if (!card) return;
  const isAtBottom = card.area.y + card.area.height + 2 * BESIDE_PX > VIEWPORT.height - 20;
  await clickAt(scene, isAtBottom ? { x: scene.text.point.x, y: card.area.y - BESIDE_PX } : below(card.area));
  if (!(await waitFor(async () => !(await cardOf(scene)), SHOW_MS)))
    scene.glitch('the card stays after a click beside it');
}

/** Moving text has other words under the pointer, so any words of the text will do. */
async function select(scene) {
  const { twins, text, harm, where } = scene;
  await twins.askBoth('keepBack', 'clicks');
  await twins.both((page) => page.mouse.down());
  await twins.travelTo({ ...text.point, x: text.point.x + Math.min(SELECTED_PX, text.box.width / 2) });
  await twins.both((page) => page.mouse.up());
  await scene.takePicture(text.box);
  const [got, expected] = await twins.askBoth('takeSelection');
  const isRight = got === expected || (got && expected && text.text.includes(got));
  if (!isRight) harm.note(`a drag selected "${got}", and "${expected}" without the extension`, where);
  const [dragged, bareDragged] = (await twins.askBoth('takeInput')).map((list) => list.join().includes('dragstart'));
  if (dragged !== bareDragged) harm.note(`a drag of the element ${dragged ? 'started' : 'did not start'}`, where);
  // The press may have opened a list.
  await twins.both((page) => page.keyboard.press('Escape'));
}

/** The program hears of none of these but the drag, which may close a menu, and which in a field selects nothing. */
export const GESTURES = [
  { name: 'a click below it', make: clickBelow },
  { name: 'Shift, across the card, Escape', make: crossCardAndEscape },
  { name: 'a click after it', make: clickAfter },
  { name: 'Shift, a click beside the card', make: clickBesideCard },
  {
    name: 'a drag across it',
    make: select,
    suits: ({ view, cut }) => !view.menu && !/input|select|placeholder/.test(cut),
  },
];
