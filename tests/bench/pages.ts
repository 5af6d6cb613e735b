/** The benchmark's pages. */

/** In px/s, for every contender. */
export const RATE = 31;

export const TITLE =
  'A title that is a good deal too long for its box, and that goes on for long enough to be measured at leisure';

const STYLE = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><style>
  body { margin: 8px; font: 14px/20px "Liberation Sans", sans-serif }
  h1, h2, td, input { margin: 0; padding: 0; border: 0; font: inherit }
  h1, table, input { width: 240px } table { table-layout: fixed; border-spacing: 0 }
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

/** Each kind has the same words in a box of the same size. */
export const CONTENT = {
  plain: `<h2 class="cut">${TITLE}</h2>`,
  rich: `<h2 class="cut" style="background: #eee">${TITLE.replace('title', '<b>title</b>').replace('box', '<a href="#a">box</a>')}</h2>`,
  'table cell': `<table><tr><td class="cut">${TITLE}</td></tr></table>`,
  input: `<input value="${TITLE}">`,
};

/** Titles at the top of 10,000 elements whose own cut texts are below the fold. */
export const titlesPage = (count, title, after = '') =>
  listPage(
    10_000,
    `<div id="titles" class="titles">${times(count, () => title)}</div><div style="height: 100vh"></div>`,
    after,
  );

/** A list under the page's own title, which plays unasked. */
export const titledPage = (elements) => listPage(elements, `<h1 class="cut">${TITLE}</h1>`);

/** The list in a page's middle, with nothing cut in the margin beside it, under a field to type in. */
export const busyPage = () => listPage(10_000, '<textarea id="field" rows="2"></textarea>', FEED);

/** The same list, with room for all its text. */
export const fittingPage = () => listPage(10_000, '<style>.row .cut { width: auto; font-size: 11px }</style>');

/** The pointer starts a title, and below it an animation of the page's own that has the same delay and rate. */
export const racePage = (delayMs, rate) => {
  const words = TITLE.replace(' a good', ' <span style="color: #f00">█</span> a good');
  return titlesPage(
    1,
    `<div style="margin: 40px 0"><h2 id="ours" class="cut">${words}</h2>
      <div class="cut" style="margin-top: 20px; text-overflow: clip"><div id="own" style="will-change: transform">${words}</div></div></div>`,
    `<script>
      let motion;
      ours.onpointerenter = () => (motion = own.animate({ transform: ['none', 'translateX(-${rate}px)'] }, { delay: ${delayMs}, duration: 1000 }));
      ours.onpointerleave = () => motion.cancel();
    </script>`,
  );
};

export const SCROLL_LEFT = `<script>
  const title = document.querySelector('h2');
  title.style.textOverflow = 'clip';
  requestAnimationFrame(function frame(nowMs) { title.scrollLeft = (nowMs * ${RATE / 1000}) % 400; requestAnimationFrame(frame) });
</script>`;

export const PEERS = {
  'react-fast-marquee': `import Marquee from 'react-fast-marquee'; import { createRoot } from 'react-dom/client';
    const texts = [...titles.children].map((title) => title.textContent);
    const Play = Marquee.default ?? Marquee;
    createRoot(titles).render(texts.map((text, index) => <Play key={index} speed={${RATE}}>{text}</Play>));`,
  // It plays on hover. All its titles play at once when its hover rules are made to hold always.
  'text-truncate-scroll': `import { activateTextTruncateScroll } from 'text-truncate-scroll';
    activateTextTruncateScroll({ className: 'titles > h2', scrollSpeed: ${RATE} });
    setTimeout(() => titles.classList.add('playing'), 900);
    setTimeout(() => {
      const rules = [...titles.querySelectorAll('style')].map((style) => style.textContent).join('');
      document.head.append(Object.assign(document.createElement('style'), { textContent: rules.replaceAll(':hover', ':is(.playing *)') }));
    }, 700);`,
};

/** `feed(forMs)` replaces 250 rows a second, at the top of the list. */
export const FEED = `<script>
  let count = 0;
  async function feed(forMs) {
    const startMs = performance.now();
    for (let atMs = 40; atMs <= forMs; atMs += 40) {
      for (let turn = 0; turn < 10; turn++) {
        const row = list.lastElementChild.cloneNode(true);
        row.firstChild.textContent = count++;
        list.lastElementChild.remove();
        list.prepend(row);
      }
      await new Promise((done) => setTimeout(done, startMs + atMs - performance.now()));
    }
  }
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

/** A to-do list that draws itself anew at each change. */
export const SMALL_APP = `${STYLE}<h1>To do</h1><ul id="list"></ul><script>
  let items = [];
  function show(next) {
    items = next;
    list.innerHTML = items.map(({ text, isDone }) => '<li class="row"><input type="checkbox" style="width: auto"' + (isDone ? ' checked' : '') + '><span class="cut">' + text + '</span><button>Delete</button></li>').join('');
  }
  window.steps = [
    () => { for (let count = 0; count < 20; count++) show([...items, { text: 'Something to do ' + count }]) },
    () => { while (items.length > 0) show(items.slice(1).map((item) => ({ ...item, isDone: true }))) },
  ];
</script>`;

/** `churn(count)` loads an app in a frame, runs each step until it is painted, and drops the frame. */
export const churnPage = (appUrl) => `${STYLE}<body><script>
  async function churn(count) {
    for (let turn = 0; turn < count; turn++) {
      const frame = Object.assign(document.createElement('iframe'), { src: '${appUrl}', width: 600, height: 400 });
      await new Promise((loaded) => (document.body.appendChild(frame).onload = loaded));
      for (const step of frame.contentWindow.steps) {
        await new Promise(requestAnimationFrame);
        step();
        await new Promise((painted) => setTimeout(painted));
      }
      frame.remove();
    }
  }
</script>`;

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
