/** The passes over one program in one browser. */
import { checkActions } from './clicks.ts';
import { listFindings, watchHarm } from './harm.ts';
import { compareWithReal } from './likeness.ts';
import { hurryAcross, makeGesture, planGestures, startsFalsely } from './person.ts';
import { read } from './reading.ts';
import { sample, survey } from './survey.ts';
import { ask } from './twins.ts';
import { typeBesideText } from './typing.ts';
import { checkWheel } from './wheel.ts';

/** One round of gestures is made for this many texts. */
const TEXTS_A_ROUND = 4;

/** Calls `visit` with each text as it lies now, view by view. */
async function visitEach({ twins, views, harm }, texts, visit) {
  const results = [];
  for (const view of views) {
    for (const text of texts.filter((one) => one.view === view)) {
      await twins.show(view);
      const [now, bareNow] = await twins.askBoth('aim', text.key, view.within);
      if (bareNow && !now) harm.note('a text is covered or gone', text.kind);
      const result =
        now && bareNow ? await visit({ ...text, box: now.box, point: now.point }) : { leftOut: 'gone by its turn' };
      results.push({ text, ...result });
    }
  }
  return results;
}

/** One rest of the pointer serves both reading and likeness. */
async function visitCut({ twins, harm }, text, options) {
  const reading = options.reading
    ? await harm.during(text.kind, () => read(twins, text, options.waitMs))
    : await twins.travelTo(text.point);
  let likeness;
  if (options.likeness && (!reading || reading.way === 'moved')) {
    likeness = await compareWithReal(twins, text);
    // Posing the real text is no activity of the program's.
    await ask(twins.bare, 'forgetEvents');
  }
  await harm.leave(text.kind);
  return { reading, likeness };
}

async function visitFitting({ twins, harm }, text) {
  const isFalseStart = await harm.during(text.kind, () => startsFalsely(twins, text));
  await harm.leave(text.kind);
  return { isFalseStart };
}

export async function judge(twins, program, options) {
  const harm = watchHarm(twins);
  const glitches = listFindings();
  const found = await survey(twins, program.views);
  options.progress('surveyed');
  if (found.cut.length === 0 && !program.hasNoCutText) throw new Error('No cut text was found.');
  const isChosen = ({ view, home, cut, kind, text }) =>
    `${view.name} ${home} ${cut} ${kind} ${text}`.includes(options.only);
  const isThorough = options.reading && !options.only;
  const run = { twins, harm, views: found.views };

  await twins.rest();
  const cut = options.reading || options.likeness ? sample(found.cut.filter(isChosen), options.most) : [];
  const fitting = isThorough ? sample(found.fitting, options.most) : [];
  // The survey has ended in the last view.
  const visits = await visitEach({ ...run, views: found.views.toReversed() }, [...cut, ...fitting], (text) =>
    text.cut ? visitCut(run, text, options) : visitFitting(run, text),
  );
  options.progress('read');

  const [firstView] = found.views;
  if (isThorough) {
    await twins.show(firstView);
    await hurryAcross(
      twins,
      firstView,
      [...found.cut, ...found.fitting].filter(({ view }) => view === firstView),
      harm,
    );
  }
  const played = visits.filter(({ reading }) => reading?.way && reading.way !== 'site').map(({ text }) => text);
  const planned = planGestures(played, Math.ceil(played.length / TEXTS_A_ROUND));
  const gestures = await visitEach(run, planned, (text) => makeGesture(twins, text, harm, glitches));
  options.progress('made gestures');
  const clicks = isThorough ? await checkActions(twins, program.views, harm) : [];
  const typedBeside = isThorough && found.cut.length > 0 ? await typeBesideText(twins, program, harm) : [];
  const falseStarts = [
    ...(await ask(twins.page, 'takeStarts')).filter(({ isCut }) => !isCut),
    ...visits.filter(({ isFalseStart }) => isFalseStart).map(({ text }) => text),
  ];
  options.progress('clicked');
  const reaches = options.wheel && !options.only ? await checkWheel(twins, program, harm) : [];

  const resultsOf = (name) => visits.flatMap((visit) => (visit[name] ? { text: visit.text, ...visit[name] } : []));
  const likenesses = resultsOf('likeness');
  return {
    found,
    readings: resultsOf('reading'),
    likenesses: likenesses.filter(({ frames }) => frames),
    gestures: gestures.filter(({ images }) => images),
    leftOut: [
      ...found.leftOut.map((text) => ({ text, leftOut: text.leftOut })),
      ...found.cut.filter((text) => !cut.includes(text)).map((text) => ({ text, leftOut: 'not in the sample' })),
      ...[...visits, ...gestures].filter(({ leftOut }) => leftOut),
      ...likenesses
        .filter(({ leftOut }) => leftOut)
        .map(({ text, leftOut }) => ({ text, leftOut: `not compared: ${leftOut}` })),
    ],
    falseStarts,
    clicks,
    typedBeside,
    reaches,
    glitches: glitches.list(),
    harm: harm.list(),
  };
}
