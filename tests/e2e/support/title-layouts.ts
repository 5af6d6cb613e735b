/** Generated grids, lists and tables of cut titles, and a judge of them that shares nothing with the extension. */
import { seeded } from './random.ts';

const WORDS = 'quiet harbour walnut lantern of the seven copper kettle and meadow autumn review for winter'.split(' ');

const CUTS = {
  ellipsis: 'white-space: nowrap; overflow: hidden; text-overflow: ellipsis',
  clamp: 'display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: 2; overflow: hidden',
  clampAndHeight:
    'display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: 2; overflow: hidden; height: 40px',
  maxHeight: 'max-height: 40px; overflow: hidden; transition: all 5s',
  important: 'white-space: nowrap !important; overflow: hidden !important; height: 20px !important',
};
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
  list: 'width: 200px',
  table: 'table { table-layout: fixed; width: 400px } tr { height: 112px }',
  freeTable: 'table { max-width: 280px } td { max-width: 180px }',
  shelf: 'display: flex; overflow-x: auto; .card { flex: 0 0 190px; min-width: 0 }',
  // These two leave no room.
  placed:
    'position: relative; height: 230px; .card { position: absolute; width: 190px } .card:nth-child(n + 3) { top: 115px } .card:nth-child(even) { left: 200px }',
  pinnedPrice: 'width: 200px; .card { position: relative; min-height: 110px } .price { position: absolute; top: 80px }',
};
const WITHOUT_ROOM = ['placed', 'pinnedPrice'];

function title(random, wordCount) {
  const words = Array.from({ length: wordCount }, () => random.pick(WORDS)).join(' ');
  return `<h3 class="title" data-part>${words} <span class="end" data-part>end</span></h3>`;
}

function card(random, wordCount, isRow) {
  const html = `<div class="card"><div class="picture" data-part></div>${title(random, wordCount)}<p class="price" data-part>9.99</p></div>`;
  return isRow ? `<tr><td>${html}</td><td><span data-part>In stock</span></td></tr>` : html;
}

/** Each case is a section of its own class. Its `template` holds a row with a longer title than any other. */
export function titleLayouts(seed, count) {
  const random = seeded(seed);
  const cases = Array.from({ length: count }, (_, index) => {
    const layout = Object.keys(LAYOUTS)[index % Object.keys(LAYOUTS).length];
    const [cut, height] = [CUTS, HEIGHTS].map((table) => random.pick(Object.keys(table)));
    const name = `${layout}-${cut}-${height}-n${index}`;
    const isTable = /table/i.test(layout);
    const hasRoom = !WITHOUT_ROOM.includes(layout);
    const cards = [16, 2, 13, 18].map((wordCount) => card(random, wordCount, isTable)).join('');
    const later = layout === 'placed' ? '' : `<template>${card(random, 28, isTable)}</template>`;
    const css = `.${name} { ${LAYOUTS[layout]}; .title { ${CUTS[cut]} } .card { ${HEIGHTS[height]} } }`;
    const html = `<section class="${name}">${isTable ? `<table>${cards}${later}</table>` : cards + later}</section>`;
    return { name, hasRoom, css, html };
  });
  const page = `<style>
    body { margin: 10px; font: 14px/20px "Liberation Sans", sans-serif }
    section { margin-bottom: 12px; max-width: 620px }
    .picture { flex: none; height: 30px; background: #9bd }
    .title, .price { margin: 0 4px; font: inherit }
    ${cases.map(({ css }) => css).join('\n')}
  </style>${cases.map(({ html }) => html).join('')}`;
  return { page, cases };
}

/** Runs in the page. The browser itself says how much of each part shows. */
export async function survey() {
  const parts = [...document.querySelectorAll('[data-part]')];
  const entries = await new Promise((done) => {
    const observer = new IntersectionObserver(
      (all) => {
        observer.disconnect();
        done(all);
      },
      { root: document, rootMargin: '100000px' },
    );
    for (const part of parts) observer.observe(part);
  });
  const entryOf = new Map(entries.map((entry) => [entry.target, entry]));
  const caseOf = (part) => part.closest('section').className;
  const shown = parts.map((part) => entryOf.get(part).intersectionRect);
  const overlaps = [];
  shown.forEach((one, index) => {
    shown.slice(0, index).forEach((other, before) => {
      const width = Math.min(one.right, other.right) - Math.max(one.left, other.left);
      const height = Math.min(one.bottom, other.bottom) - Math.max(one.top, other.top);
      if (width > 1 && height > 1 && !parts[before].contains(parts[index]))
        overlaps.push(`${caseOf(parts[index])}: ${before} and ${index}`);
    });
  });
  // A shelf's later cards are only scrolled out of view.
  const isPastShelf = (part) => {
    const [card, section] = [part.closest('.card'), part.closest('section')];
    return (
      section.className.startsWith('shelf') &&
      card.getBoundingClientRect().right > section.getBoundingClientRect().right
    );
  };
  const hidden = parts.filter((part) => entryOf.get(part).intersectionRatio < 0.9 && !isPastShelf(part));
  return {
    overlaps,
    hidden: hidden.map((part) => `${caseOf(part)}: ${parts.indexOf(part)}`),
    cutCases: [...new Set(hidden.filter((part) => part.matches('.end')).map(caseOf))],
    sidewaysPx: document.documentElement.scrollWidth - document.documentElement.clientWidth,
    places: [...document.querySelectorAll('section, section *')].map((box) => {
      const { x, y, width, height } = box.getBoundingClientRect();
      return [x, y + scrollY, width, height].map((px) => px.toFixed(2)).join();
    }),
  };
}
