import { setTimeout as sleep } from 'node:timers/promises';
import { build } from 'esbuild';
import { playing } from '../e2e/support/seeing.ts';
import { BUNDLE, GALLERY } from '../pages/gallery/build.ts';
import { compare, LOOK_MS, report, reportRatio, round, SETTLE_MS } from './bench.ts';
import { frameTime, mainThread, processCpu, untilAnimated } from './meters.ts';
import { CONTENT, PEERS, SCROLL_LEFT, titlesPage } from './pages.ts';
import { trace } from './trace.ts';

export async function peerPage(name, count) {
  await build({
    ...BUNDLE,
    stdin: { contents: PEERS[name], loader: 'jsx', resolveDir: '.' },
    outfile: `.cache/pages/${name}.js`,
  });
  return titlesPage(count, CONTENT.plain, `<script src="/built/${name}.js"></script>`);
}

/** A contender that moves nothing would win every row. */
const whileMoving = (count, measure) => async (page) => {
  // Titles start one after another.
  await untilAnimated(page, '#titles > :last-child');
  await sleep(SETTLE_MS);
  const result = await measure(page);
  const moving = await page.evaluate(
    () =>
      new Set(
        document
          .getAnimations()
          .filter(({ playState }) => playState === 'running')
          .map(({ effect }) => effect.target),
      ).size,
  );
  if (moving < count) throw new Error(`Only ${moving} of ${count} titles were moving.`);
  return result;
};

const look = (page) => mainThread(page, () => sleep(LOOK_MS));

export async function oneMarquee({ withExtension, without }) {
  const ours = (content) => () => withExtension(titlesPage(1, content), whileMoving(1, look));
  const { script, ...movers } = await compare({
    script: () => without(titlesPage(1, CONTENT.plain, SCROLL_LEFT), look),
    plain: ours(CONTENT.plain),
    rich: ours(CONTENT.rich),
    'rich on a painted box': ours(CONTENT.painted),
    'a text input': ours(CONTENT.input),
  });
  for (const [name, { msPerSecond, layoutsPerSecond }] of Object.entries(movers)) {
    reportRatio(
      `One marquee, ${name}, beside \`scrollLeft\` (${layoutsPerSecond.toFixed(0)} layouts/s)`,
      msPerSecond,
      script.msPerSecond,
      'ms/s',
      // Nothing but its scroll offset moves an input's text.
      name.endsWith('input') ? undefined : 1 / 20,
    );
  }
}

export async function fiftyMarquees({ withExtension, without, session }) {
  await session.set({ trigger: 'visible' });
  const measure = whileMoving(50, async (page) => ({
    ...(await look(page)),
    ...(await trace(page, () => sleep(LOOK_MS))),
  }));
  const contenders = { ours: () => withExtension(titlesPage(50, CONTENT.plain), measure) };
  for (const name of Object.keys(PEERS)) {
    const html = await peerPage(name, 50);
    contenders[name] = () => without(html, measure);
  }
  const { ours, ...peers } = await compare(contenders);
  for (const [name, peer] of Object.entries(peers)) {
    const figures = `${round(ours.msPerSecond)} against ${round(peer.msPerSecond)} ms/s; ${ours.droppedFrames} against ${peer.droppedFrames} dropped frames`;
    report(
      `50 marquees, beside ${name}`,
      figures,
      'no more, within 1 ms/s and 2 frames',
      ours.msPerSecond <= peer.msPerSecond + 1 && ours.droppedFrames <= peer.droppedFrames + 2,
    );
  }
}

export async function compositorShare({ withExtension, session }) {
  await session.set({ trigger: 'visible' });
  const counts = { all: 0, byScript: 0 };
  for (const name of GALLERY) {
    await withExtension(`built/${name}.html`, async (page) => {
      counts.all += (await playing(page)).length;
      counts.byScript += (await page.$$('>>> [data-fitscroll~=offset]')).length;
    });
  }
  const share = 1 - counts.byScript / counts.all;
  report(
    "The gallery's cut texts on a compositor mover",
    `${counts.all - counts.byScript} of ${counts.all}: ${(share * 100).toFixed(0)} %`,
    '90 % at least',
    share >= 0.9,
  );
}

export async function firefoxMarquees({ withExtension, without, session }) {
  await session.set({ trigger: 'visible' });
  const measure = async (page) => ({
    cpu: await processCpu(page.browser(), LOOK_MS),
    frameMs: await frameTime(page, 1500),
  });
  for (const count of [1, 50]) {
    const contenders = { 'nothing moving': () => without(titlesPage(count, CONTENT.plain), measure) };
    if (count === 1) contenders['`scrollLeft`'] = () => without(titlesPage(1, CONTENT.plain, SCROLL_LEFT), measure);
    const peer = await peerPage('react-fast-marquee', count);
    contenders['react-fast-marquee'] = () => without(peer, whileMoving(count, measure));
    for (const name of ['plain', 'rich']) {
      const content = CONTENT[name];
      contenders[`Fitscroll, ${name}`] = () => withExtension(titlesPage(count, content), whileMoving(count, measure));
    }
    const results = await compare(contenders);
    for (const [name, { cpu, frameMs }] of Object.entries(results)) {
      const ratio = (cpu / results['react-fast-marquee'].cpu).toFixed(2);
      report(
        `Firefox, ${count} × ${name}`,
        `${cpu.toFixed(0)} ms/s of process CPU (${ratio} of the peer's); frames ${frameMs.toFixed(0)} ms apart`,
      );
    }
  }
}
