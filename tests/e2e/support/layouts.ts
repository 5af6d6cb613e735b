/** Generated pages that overflow a little, for good reasons and bad, and a check of what a user can reach on them. */

const TEXT = '<span class="item">Words</span>';
const ITEMS = [
  TEXT,
  TEXT,
  '<button class="item">Go</button>',
  '<input class="item" size="3">',
  '<a class="item" href="#">Link</a>',
];
const RANGES_PX = [0, 1, 2, 16, 32, 33, 56, 150, 900];

export function randomLayout({ next, pick }) {
  const between = (min, max) => Math.round(min + next() * (max - min));
  const content = () => pick(['', '', pick(ITEMS)]);
  const align = () => `text-align: ${pick(['start', 'start', 'center', 'end'])}`;
  const parts = [
    () => `<p>${pick(ITEMS)}</p>`,
    () => `<div style="width: 100vw; min-height: 20px; ${align()}">${pick(ITEMS)}</div>`,
    () =>
      `<div style="width: 100%; min-height: 10px; margin-inline-start: ${between(5, 60)}px; ${align()}">${content()}</div>`,
    () =>
      `<div style="position: ${pick(['absolute', 'absolute', 'fixed'])}; inset-inline-start: ${between(80, 110)}%; top: ${between(0, 105)}%; min-width: 40px; min-height: 20px">${content()}</div>`,
    () => `<div style="translate: ${between(-60, 60)}px ${between(0, 30)}px; ${align()}">${pick(ITEMS)}</div>`,
    () =>
      `<div style="white-space: nowrap"><span style="padding-inline-start: ${between(280, 420)}px"></span>${content()}</div>`,
    () =>
      `<div style="width: 120px; height: 60px; overflow: ${pick(['auto', 'scroll'])}"><div style="display: flex; align-items: ${pick(['start', 'end'])}; height: ${pick([40, 61, 62, 90])}px">${pick(ITEMS)}</div></div>`,
    () =>
      `<div style="${pick(['overflow: hidden', 'overflow: auto', 'position: relative; overflow: hidden', 'transform: scale(1)', 'display: contents'])}">${part()}</div>`,
  ];
  const part = () => pick(parts)();
  const some = Array.from({ length: between(1, 3) }, part).join('');
  const main = pick([
    `<main style="height: 100vh">${some}</main>`,
    `<main style="min-height: 100vh">${some}</main>${content()}`,
    `<main style="display: flex; flex-direction: column; justify-content: end; height: 100vh; padding-bottom: ${between(0, 40)}px">${some}</main>`,
    `<main>${some}</main><div style="height: 700px"></div>${part()}`,
  ]);
  const bar = pick([
    '',
    '',
    '',
    '<div style="position: fixed; inset: auto 0 0; height: 30px; background: gray"></div>',
  ]);
  return `<!doctype html><html dir="${pick(['ltr', 'ltr', 'ltr', 'rtl'])}" style="${pick(['', '', 'height: 100%', 'overflow-y: scroll'])}">
    <body style="margin: ${pick([0, 8, 20])}px; font: 16px/20px 'Liberation Sans'; ${pick(['', '', 'overflow-y: auto', 'position: relative'])}">${main}${bar}`;
}

/** Draws from the scroll offsets, and acts as a page that keeps the styles that it reads, and then grows. */
function runScripts(delayMs) {
  window.redraw = () => {
    for (const moved of document.querySelectorAll('.moved')) {
      const { scrollLeft, scrollTop } = moved.closest('.source') ?? document.scrollingElement;
      moved.style.translate = `${-scrollLeft}px ${-scrollTop}px`;
    }
  };
  addEventListener('scroll', redraw, true);
  const copiers = [...document.querySelectorAll('html, body, .source, .pane')];
  const styles = copiers.map((box) => box.style.cssText);
  window.copyStyles = async (waits) => {
    await new Promise((done) => setTimeout(done, waits ? delayMs : 0));
    for (const box of copiers) {
      const { overflowX, overflowY, overscrollBehavior } = getComputedStyle(box);
      // The root's `overflow-x` is one of the two exceptions.
      Object.assign(box.style, { overflowY, overscrollBehavior }, box.localName !== 'html' && { overflowX });
    }
  };
  window.grow = () => {
    const more = '<div class="more" style="padding-top: 400px"><span class="item">More</span></div>';
    for (const box of document.querySelectorAll('body, .pane')) box.insertAdjacentHTML('beforeend', more);
  };
  window.undo = () => {
    for (const more of document.querySelectorAll('.more')) more.remove();
    for (const [index, box] of copiers.entries()) box.style.cssText = styles[index];
  };
}

/** Content that a script moves by the offset of an empty range, as in a canvas grid or under a smooth scroller. */
export function scriptedLayout({ pick }, pageY = pick(RANGES_PX)) {
  const lastItem = (width, height) =>
    `<div class="moved" style="display: flex; align-items: end; justify-content: end; width: ${width}; height: ${height}">${pick(ITEMS)}</div>`;
  const [gridX, gridY] = [pick(RANGES_PX), pick(RANGES_PX)];
  const grid = `<div class="source" style="width: 150px; height: 80px; overflow: auto; scrollbar-width: none">
    <div style="width: ${150 + gridX}px; height: ${80 + gridY}px"><div style="position: sticky; inset: 0; width: 150px; height: 80px; overflow: hidden">
    ${lastItem(`${150 + gridX}px`, `${80 + gridY}px`)}</div></div></div>`;
  const pane = `<div class="pane" style="width: 150px; height: 60px; overflow-y: ${pick(['auto', 'scroll'])}; overscroll-behavior: ${pick(['auto', 'contain'])}">
    <div style="height: ${pick([40, 61, 62])}px">${pick(ITEMS)}</div></div>`;
  const smooth = `<div style="position: fixed; inset: 0 0 0 200px; overflow: hidden">${lastItem('auto', `calc(100vh + ${pageY}px)`)}</div>`;
  return `<!doctype html><body style="margin: 0; font: 16px/20px 'Liberation Sans'; ${pick(['', '', 'overflow-x: hidden'])}">
    <main style="width: ${pick(['auto', '100vw'])}; height: calc(100vh + ${pageY}px)">${grid}${pane}</main>${smooth}`;
}

export const scriptsFor = ({ next }) => `<script>(${runScripts})(${Math.round(next() * 1000)})</script>`;

/**
 * Runs in the page, and knows nothing of how Fitscroll judges. For two corners of each item, it scrolls what a user
 * could scroll, and asks the browser what is drawn there.
 */
export function reachableCorners({ document, getComputedStyle, redraw }) {
  const { documentElement: root, body } = document;
  const viewportStyle = getComputedStyle(getComputedStyle(root).overflow === 'visible' ? body : root);
  const bodyScrolls = getComputedStyle(root).overflow !== 'visible';
  const allows = (box, axis) =>
    box === root
      ? viewportStyle[`overflow${axis}`] !== 'hidden'
      : (box !== body || bodyScrolls) && /auto|scroll/.test(getComputedStyle(box)[`overflow${axis}`]);

  function reaches(item, cornerOf) {
    const boxes = [];
    for (let box = item.parentElement; box; box = box.parentElement) boxes.push(box);
    const isDrawn = () =>
      document
        .elementsFromPoint(...cornerOf(item.getBoundingClientRect()))
        .find((hit) => hit === item || hit.style.background) === item;
    let isReached = isDrawn();
    for (const box of boxes) {
      const [x, y] = cornerOf(item.getBoundingClientRect());
      const { left, top } = box === root ? { left: 0, top: 0 } : box.getBoundingClientRect();
      if (allows(box, 'X')) box.scrollLeft += x - left - box.clientWidth / 2;
      if (allows(box, 'Y')) box.scrollTop += y - top - box.clientHeight / 2;
      redraw();
    }
    isReached ||= isDrawn();
    for (const box of boxes) box.scrollTo(0, 0);
    redraw();
    return isReached;
  }

  // A text's rectangle is larger than its letters, and a control's rim shows nothing.
  const corners = [({ left, top }) => [left + 3, top + 4], ({ right, bottom }) => [right - 3, bottom - 4]];
  return [...document.querySelectorAll('.item')].flatMap((item, index) =>
    corners.flatMap((cornerOf, corner) => (reaches(item, cornerOf) ? [`${index}.${corner}`] : [])),
  );
}
