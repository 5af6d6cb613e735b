/** Switches "Show whole titles" on: counts what is let out, and checks that the program can still be used. */
import { screenshot } from '../e2e/support/pixels.ts';
import { checkActions } from './clicks.ts';
import { watchHarm } from './harm.ts';
import { ask } from './twins.ts';
import { settled, sleep, waitFor } from './waiting.ts';
import { checkWheel } from './wheel.ts';

/** Nothing tells that the extension has chosen to leave every text cut, so it gets this long. */
const CHANGE_MS = 1500;
const STILL_MS = 400;
/** The extension starts in a frame only once that has lasted a second. */
const FRAME_START_MS = 1500;

async function lookAt(twins, view, titles, harm) {
  const { page, session } = twins;
  const changedBoxes = () => ask(page, 'changedBoxes');
  await twins.show(view);
  const before = await screenshot(page);
  await ask(page, 'rememberLayout');

  await session.set({ wholeTitles: true });
  const compare = () => ask(page, 'compareLayout', titles, view.within, view.menu);
  const hasChanged = await waitFor(async () => (await changedBoxes()).length > 0, CHANGE_MS);
  const found = await (hasChanged ? settled(compare, STILL_MS) : compare());
  const after = await screenshot(page);
  for (const finding of found.harm) harm.note(finding, view.name);

  await session.set({ wholeTitles: false });
  await waitFor(async () => (await changedBoxes()).length === 0, CHANGE_MS);
  for (const kind of await changedBoxes()) harm.note(`not as before after switching off: ${kind}`, view.name);
  return { name: view.name, texts: found.texts, before, after };
}

export async function tryWholeTitles(twins, program, options) {
  const harm = watchHarm(twins);
  const views = [];
  await sleep(FRAME_START_MS);
  for (const view of program.views) views.push(await lookAt(twins, view, program.titles, harm));
  options.progress('compared');
  await twins.hide();

  await twins.session.set({ wholeTitles: true });
  await settled(() => ask(twins.page, 'listTexts'), STILL_MS);
  await checkActions(twins, program.views, harm);
  options.progress('clicked');
  if (options.wheel) await checkWheel(twins, program, harm, { mayBeLonger: true });
  const cutLater =
    program.titles && options.wheel ? await ask(twins.page, 'countCutTitles', program.titles) : undefined;
  return { views, cutLater, harm: harm.list() };
}
