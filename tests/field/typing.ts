/** Types in a program's own field, with the pointer left on a cut text that plays. */
import { compareInput } from './gestures.ts';
import { START_MS } from './person.ts';
import { typeAndDelete } from './programs/input.ts';
import { sample } from './survey.ts';
import { ask } from './twins.ts';
import { waitFor } from './waiting.ts';

const STOP_MS = 1000;
/** A site's own tooltip keeps some texts from playing. */
const MOST_TRIED = 4;

const isDrawnOver = async (twins, text) => (await twins.drawingsNear(text)).length > 0;

async function pointAtPlayingText(twins, view) {
  const texts = await ask(twins.page, 'listTexts', view.within, view.scrolledByScript);
  const cut = texts.filter((text) => text.cut && text.point).map((text) => ({ ...text, view }));
  for (const text of sample(cut, MOST_TRIED)) {
    await twins.travelTo(text.point);
    if (await waitFor(() => isDrawnOver(twins, text), START_MS)) return text;
  }
  return undefined;
}

/** It is harm if anything moves or unfolds after a key, or if the page misses one. Gives the texts that were tried. */
export async function typeBesideText(twins, program, harm) {
  const [view] = program.views;
  await twins.show(view);
  // This leaves the focus in the field.
  await twins.both(program.type);
  await twins.leavePage();
  const text = await pointAtPlayingText(twins, view);
  if (!text) return [];
  const where = `${text.kind}, typing`;
  await twins.askBoth('keepBack', 'nothing');
  await twins.both((page) => typeAndDelete(page, 'e'));
  if (!(await waitFor(async () => !(await isDrawnOver(twins, text)), STOP_MS))) harm.note('plays on', where);
  else {
    await twins.both((page) => page.keyboard.press('Shift'));
    if (await waitFor(() => isDrawnOver(twins, text), START_MS)) harm.note('starts again, or unfolds on Shift', where);
  }
  await compareInput({ twins, harm, where });
  await twins.rest();
  return [text];
}
