/** The benchmark's pages. */

export const TITLE =
  'A title that is a good deal too long for its box, and that goes on for long enough to be measured at leisure';

const STYLE = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><style>
  body { margin: 8px; font: 14px/20px "Liberation Sans", sans-serif }
  h2 { margin: 0; font: inherit }
  .titles { display: grid; grid-template-columns: repeat(3, 240px); gap: 0 12px }
  .cut { overflow: hidden; white-space: nowrap; text-overflow: ellipsis }
  .row { display: flex; gap: 8px } .row:hover { background: #eef } .row .cut { width: 300px }
</style>`;

/** Five elements, one of them with cut text. */
const row = (index) =>
  `<div class="row"><b>${index}</b><span class="cut">${TITLE}</span><a href="#a">Open</a><i>9:41</i></div>`;

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');

export const listPage = (elements, before = '', after = '') =>
  `${STYLE}${before}<main id="list">${times(elements / 5, row)}</main>${after}`;

export const CONTENT = {
  plain: `<h2 class="cut">${TITLE}</h2>`,
  rich: `<h2 class="cut"><b>New:</b> ${TITLE}</h2>`,
  painted: `<h2 class="cut" style="background: #eee"><b>New:</b> ${TITLE}</h2>`,
  input: `<h2><input value="${TITLE}"></h2>`,
};

/** Titles at the top of 10,000 elements whose own cut texts are below the fold. */
export const titlesPage = (count, title, after = '') =>
  listPage(
    10_000,
    `<div id="titles" class="titles">${times(count, () => title)}</div><div style="height: 100vh"></div>`,
    after,
  );

export const SCROLL_LEFT = `<script>
  const title = document.querySelector('h2');
  title.style.textOverflow = 'clip';
  requestAnimationFrame(function frame(nowMs) { title.scrollLeft = (nowMs * 0.03) % 400; requestAnimationFrame(frame) });
</script>`;

export const PEERS = {
  'react-fast-marquee': `import Marquee from 'react-fast-marquee'; import { createRoot } from 'react-dom/client';
    const texts = [...titles.children].map((title) => title.textContent);
    const Play = Marquee.default ?? Marquee;
    createRoot(titles).render(texts.map((text, index) => <Play key={index} speed={30}>{text}</Play>));`,
  // It plays on hover. All its titles play at once when its hover rules are made to hold always.
  'text-truncate-scroll': `import { activateTextTruncateScroll } from 'text-truncate-scroll';
    activateTextTruncateScroll({ className: 'titles > h2', scrollSpeed: 30 });
    setTimeout(() => titles.classList.add('playing'), 900);
    setTimeout(() => {
      const rules = [...titles.querySelectorAll('style')].map((style) => style.textContent).join('');
      document.head.append(Object.assign(document.createElement('style'), { textContent: rules.replaceAll(':hover', ':is(.playing *)') }));
    }, 700);`,
};

/** Replaces 250 rows a second, at the top of the list. */
export const FEED = `<script>
  let count = 0;
  setInterval(() => {
    for (let turn = 0; turn < 10; turn++) {
      const row = list.lastElementChild.cloneNode(true);
      row.firstChild.textContent = count++;
      list.lastElementChild.remove();
      list.prepend(row);
    }
  }, 40);
</script>`;

/** It keeps nothing of the rows that have passed, so any growth is the extension's. */
export const VIRTUAL_LIST = `${STYLE}<div id="list" style="width: 300px; height: 3000px; overflow: auto"><div id="rows" style="box-sizing: border-box; height: 3003000px; line-height: 30px"></div></div><script>
  (list.onscroll = () => {
    const first = Math.floor(list.scrollTop / 30);
    rows.style.paddingTop = first * 30 + 'px';
    rows.innerHTML = Array.from({ length: 100 }, (_, index) => '<div class="cut">' + (first + index) + ' ${TITLE}</div>').join('');
  })();
</script>`;

export const framesPage = (frameUrl) =>
  `${STYLE}${times(50, (index) => `<iframe src="${frameUrl}?${index}" width="140" height="50"></iframe>`)}`;

export const AWKWARD = {
  '1 MB in one line': `${STYLE}<h2 class="cut">${'megabyte '.repeat(111_112)}</h2>`,
  'nesting 1,000 deep': `${STYLE}<body><script>
    let parent = document.body;
    for (let depth = 0; depth < 1000; depth++) parent = parent.appendChild(document.createElement('div'));
    parent.innerHTML = '<div class="titles">${CONTENT.plain}${CONTENT.rich}</div>';
  </script>`,
  '5,000 cut headings': `${STYLE}<div class="titles">${times(5000, () => CONTENT.plain)}</div>`,
  '10,000 mutations a second': listPage(
    10_000,
    `<div class="titles">${CONTENT.plain}</div>`,
    `<script>
    const cells = document.querySelectorAll('i');
    let count = 0;
    setInterval(() => { for (let turn = 0; turn < 200; turn++) cells[turn].firstChild.data = count++ }, 20);
  </script>`,
  ),
};
