/**
 * Generated grids, lists and tables of cut titles, a script that changes them, and a judge that shares nothing with
 * the extension. Each case stands on the page twice. The one in `.twin` is excluded, and so is the bare page.
 */
import { seeded } from './random.ts';

const WORDS = 'quiet harbour walnut lantern of the seven copper kettle and meadow autumn review for winter'.split(' ');

const CLAMP = 'display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: 2; overflow: hidden';
const CUTS = {
  ellipsis: 'white-space: nowrap; overflow: hidden; text-overflow: ellipsis',
  clamp: CLAMP,
  clampAndHeight: `${CLAMP}; height: 40px`,
  maxHeight: 'max-height: 40px; overflow: hidden; transition: all 5s',
  important: 'white-space: nowrap !important; overflow: hidden !important; height: 20px !important',
};
/** These give all titles one height, so that prices have to stay level. */
const ONE_HEIGHT = ['ellipsis', 'clampAndHeight', 'important'];
const HEIGHTS = {
  free: '',
  fixed: 'height: 110px',
  clipping: 'height: 110px; overflow: hidden',
  limited: 'max-height: 110px; overflow: hidden',
  column: 'height: 110px; display: flex; flex-direction: column',
};
const LAYOUTS = {
  grid: 'display: grid; grid-template-columns: repeat(3, minmax(0, 1fr)); gap: 8px',
  fixedRows: 'display: grid; grid-template-columns: repeat(3, minmax(0, 1fr)); grid-auto-rows: 112px',
  wrapping: 'display: flex; flex-wrap: wrap; .card { width: 180px }',
  floats: 'display: flow-root; .card { float: left; width: 180px; min-height: 110px }',
  inlineBlocks: '.card { display: inline-block; vertical-align: top; width: 180px }',
  list: 'width: 33%',
  table: 'table { table-layout: fixed; width: 66% } tr { height: 112px }',
  shelf: 'display: flex; overflow-x: auto; .card { flex: 0 0 190px; min-width: 0 }',
  // These two leave no room.
  placed:
    'position: relative; height: 230px; .card { position: absolute; width: 190px } .card:nth-child(n + 3) { top: 115px } .card:nth-child(even) { left: 200px }',
  twoPanes: 'display: flex; align-items: start; > div { width: 200px } .card, .fee { min-height: 110px }',
};
const WITHOUT_ROOM = ['placed', 'twoPanes'];
const PANELS = {
  free: '',
  byMaxHeight: 'overflow: hidden; &.shut { max-height: 0 }',
  byDisplay: '&.shut { display: none }',
};

function card(random, name, layout, wordCount) {
  const words = Array.from({ length: wordCount }, () => random.pick(WORDS)).join(' ');
  const title = `<h3 class="${name}" data-part="title">${words} <span data-part="end">end</span></h3>`;
  const html = `<div class="card"><div class="picture" data-part="picture"></div>${title}<p data-part="price">9.99</p></div>`;
  return layout === 'table' ? `<tr><td>${html}</td><td><span data-part="stock">In stock</span></td></tr>` : html;
}

const FEE = '<div class="fee" data-part="fee">Fee</div>';

/** `sizes` are the lengths of the first lists. The others are short. */
export function titleLayouts(seed, count, sizes) {
  const random = seeded(seed);
  const cases = Array.from({ length: count }, (_, index) => {
    const layout = Object.keys(LAYOUTS)[index % Object.keys(LAYOUTS).length];
    const [cut, height, panel] = [CUTS, HEIGHTS, PANELS].map((table) => random.pick(Object.keys(table)));
    const name = `${layout}-${cut}-${height}-${panel}-n${index}`;
    const size = layout === 'placed' ? 4 : (sizes[index] ?? random.pick([3, 4, 7, 12]));
    const cards = Array.from({ length: size }, (_, at) => card(random, name, layout, [16, 2, 13, 18][at % 4])).join('');
    const list = {
      table: `<table><tbody data-list>${cards}</tbody></table>`,
      twoPanes: `<div data-list>${cards}</div><div data-fees>${FEE.repeat(size)}</div>`,
    }[layout];
    const css = `[data-case="${name}"] { .panel { ${PANELS[panel]} } section { ${LAYOUTS[layout]}; .card { ${HEIGHTS[height]} } } .${name} { ${CUTS[cut]} } }`;
    const html = `<div data-case="${name}" ${ONE_HEIGHT.includes(cut) ? 'data-level' : ''}><div class="panel"><section ${list ? '' : 'data-list'}>${list ?? cards}</section></div></div>`;
    return { name, layout, hasRoom: !WITHOUT_ROOM.includes(layout), css, html };
  });
  const all = cases.map(({ html }) => html).join('');
  const page = `<style>
    body { margin: 10px; font: 14px/20px "Liberation Sans", sans-serif }
    [data-case] { margin-bottom: 12px; width: 620px }
    .picture { flex: none; height: 40px; background: #9bd }
    h3, p { margin: 0 4px; font: inherit }
    ${cases.map(({ css }) => css).join('\n')}
  </style><main>${all}</main><div class="twin">${all}</div>`;

  /** What the page's script does next, to one case. */
  function nextStep() {
    const { name, layout } = random.pick(cases);
    const action = random.pick(['toggle', 'toggle', 'resize', ...(layout === 'placed' ? [] : ['append', 'append'])]);
    const row = card(random, name, layout, random.pick([2, 15, 28, 60]));
    return { name, action, row, fee: FEE, widthPx: random.pick([200, 400, 620, 700]) };
  }
  return { page, cases, nextStep };
}

/** Runs in the page. It makes a step, if there is one, and tells what is wrong in the frame that follows. */
export async function judgeAfter(step) {
  const pairOf = (name) => [...document.querySelectorAll(`[data-case="${name}"]`)];
  for (const one of step ? pairOf(step.name) : []) {
    if (step.action === 'toggle') one.firstChild.classList.toggle('shut');
    if (step.action === 'resize') one.style.width = `${step.widthPx}px`;
    if (step.action !== 'append') continue;
    one.querySelector('[data-list]').insertAdjacentHTML('beforeend', step.row);
    one.querySelector('[data-fees]')?.insertAdjacentHTML('beforeend', step.fee);
  }
  // The newest resize observer is the last thing that runs before the paint.
  await new Promise((done) => new ResizeObserver((_, observer) => done(observer.disconnect())).observe(document.body));

  const meet = (a, b) => ({
    left: Math.max(a.left, b.left),
    right: Math.min(a.right, b.right),
    top: Math.max(a.top, b.top),
    bottom: Math.min(a.bottom, b.bottom),
  });
  const area = ({ left, right, top, bottom }) => Math.max(right - left, 0) * Math.max(bottom - top, 0);
  const partsOf = (one) =>
    [...one.querySelectorAll('[data-part]')].map((element) => {
      const rect = element.getBoundingClientRect();
      let seen = rect;
      for (let box = element.parentElement; box !== one; box = box.parentElement) {
        const { overflowX, overflowY } = getComputedStyle(box);
        const edges = box.getBoundingClientRect().toJSON();
        if (overflowY !== 'visible') seen = meet(seen, overflowX === 'auto' ? { ...edges, right: 1e9 } : edges);
      }
      return { part: element.dataset.part, rect, seen, share: area(seen) / (area(rect) || 1) };
    });

  const [faults, whole] = [new Set(), []];
  const names = step ? [step.name] : [...document.querySelectorAll('main > *')].map((one) => one.dataset.case);
  for (const name of names) {
    const [ours, bare] = pairOf(name).map(partsOf);
    const note = (fault, { part }) => faults.add(`${name}: a ${part} ${fault}`);
    if (ours.every(({ part, share }) => part !== 'end' || share > 0.9)) whole.push(name);
    const mustBeLevel = ['picture', 'fee', ...('level' in pairOf(name)[0].dataset ? ['price'] : [])];
    ours.forEach((one, index) => {
      const twin = bare[index];
      if (twin.share > 0.9 && one.share < 0.9) note('is hidden', one);
      if (one.part === 'end') return;
      if (twin.share === 0 && one.share > 0) note('shows, though it is shut', one);
      if (Math.abs(one.rect.left - twin.rect.left) + Math.abs(one.rect.right - twin.rect.right) > 3)
        note('has moved sideways', one);
      for (let at = name.startsWith('twoPanes') ? 0 : Math.max(index - 40, 0); at < index; at++) {
        if (ours[at].part === 'end' || twin.share === 0) continue;
        if (area(meet(one.seen, ours[at].seen)) > 20 && area(meet(twin.seen, bare[at].seen)) === 0)
          note('overlaps', one);
        const wasLevel = mustBeLevel.includes(one.part) && Math.abs(twin.rect.top - bare[at].rect.top) < 1;
        if (wasLevel && mustBeLevel.includes(ours[at].part) && Math.abs(one.rect.top - ours[at].rect.top) > 2)
          note('is out of line', one);
      }
    });
  }
  return JSON.stringify({ faults: [...faults], whole });
}
