import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { browserHasDeadZones } from '../../utils/regions/dead-zones.ts';
import { changesSomething, decide } from '../../utils/regions/decide.ts';
import { isNewTry } from '../../utils/regions/first-gesture.ts';
import { DEFAULTS } from '../../utils/settings/schema.ts';

const axisFacts = ({ around = 'nothing', onInner = false, isBlank = true, canHide = true, ...facts } = {}) => ({
  overflow: 'auto',
  overscroll: 'auto',
  excessPx: 0,
  offsetPx: 0,
  around: () => around,
  isPointerOnInner: () => onInner,
  isBlank: () => isBlank,
  canHide: () => canHide,
  ...facts,
});

function planFor({ x, y, canClear = true, settings, ...facts }) {
  const given = {
    kind: 'box',
    isHovered: true,
    userIsScrolling: false,
    bouncesWithoutRange: true,
    blocksWithoutRange: () => true,
    ...facts,
  };
  const canClearScrollbars = () => canClear;
  return decide({ ...given, x: axisFacts(x), y: axisFacts(y), canClearScrollbars }, { ...DEFAULTS, ...settings });
}

function planInWords(facts) {
  const plan = planFor(facts);
  const words = ['x', 'y'].flatMap((axis) => Object.values(plan[axis]).map((value) => `${axis} ${value}`));
  return [...words, ...(plan.clearsScrollbars ? ['clear'] : [])].join(', ');
}

const expectPlans = (cases) => test.each(cases)('%s', (_, facts, words) => expect(planInWords(facts)).toBe(words));

describe('a region that fits', () => {
  const deadZone = { overscroll: 'contain', around: 'scrolls' };
  const drawer = { overscroll: 'contain', around: 'covered' };
  expectPlans([
    ['a page loses its bounce, and keeps swipe-back', { kind: 'page' }, 'y none'],
    ['not while the pointer is on a list in it', { kind: 'page', y: { onInner: true } }, ''],
    ['not in a browser that gives it none', { kind: 'page', bouncesWithoutRange: false }, ''],
    ['a plain box gets nothing', { y: { around: 'scrolls' } }, ''],
    ['a dead zone is released', { y: deadZone }, 'y auto'],
    ['so is a frame', { kind: 'frame', y: deadZone }, 'y auto'],
    ['so is a table that only scrolls sideways', { x: { ...deadZone, excessPx: 700 }, y: deadZone }, 'y auto'],
    ['so is a clipped box, however much it hides', { y: { ...deadZone, overflow: 'hidden', excessPx: 90 } }, 'y auto'],
    ['an older browser has no dead zone to release or count', { y: deadZone, blocksWithoutRange: () => false }, ''],
    ['but for such a table', { x: { excessPx: 700 }, y: deadZone, blocksWithoutRange: () => false }, 'y auto'],
    ['a box that is no scroll container gets nothing', { y: { ...deadZone, overflow: 'visible' } }, ''],
    ['a drawer keeps blocking, and loses its bounce', { y: drawer }, 'y none'],
    ['a drawer that has no bounce gets nothing', { y: drawer, bouncesWithoutRange: false }, ''],
    ['a list in a drawer keeps its bounce', { x: drawer, y: { ...drawer, excessPx: 500 } }, ''],
  ]);
});

test.each([
  ['AppleWebKit/537.36 (KHTML, like Gecko) Chrome/143.0.0.0 Safari/537.36 Edg/143.0.0.0', false],
  ['AppleWebKit/537.36 (KHTML, like Gecko) HeadlessChrome/144.0.0.0 Safari/537.36', true],
  ['(X11; Linux x86_64; rv:149.0) Gecko/20100101 Firefox/149.0', false],
  ['(Android 15; Mobile; rv:150.0) Gecko/150.0 Firefox/150.0', true],
  ['(unknown)', true],
])('Mozilla/5.0 %s has dead zones: %s', (userAgent, hasThem) => {
  expect(browserHasDeadZones(`Mozilla/5.0 ${userAgent}`)).toBe(hasThem);
});

describe('a stray range', () => {
  const page = (y, more) => ({ kind: 'page', y: { excessPx: 16, ...y }, ...more });
  const longPage = (x, more) => page({ excessPx: 2000 }, { x: { excessPx: 15, ...x }, ...more });
  const wobbly = (y, more) => ({ y: { excessPx: 2, around: 'scrolls', ...y }, ...more });
  expectPlans([
    ["a page's margins stop the first gesture", page(), 'y cancel, y none'],
    ['so do 32 px', page({ excessPx: 32 }), 'y cancel, y none'],
    ["33 px are the page's own business", page({ excessPx: 33 }), ''],
    ['so is a range with something in it', page({ isBlank: false }), ''],
    ['so is one that has been scrolled', page({ offsetPx: 8 }), ''],
    ['so is one that the user has just tried', page({}, { userIsScrolling: true }), ''],
    ['so is one that the site has locked', page({ overflow: 'hidden' }), ''],
    ['so is one whose setting is off', page({}, { settings: { stillPage: false } }), ''],
    ['a list in such a page never waits for a listener', page({ onInner: true }), ''],
    ["a box that scrolls in the page's stead counts as a page", page({}, { kind: 'shell' }), 'y cancel, y none'],
    ['a frame is left alone, or it would trap the wheel', page({ around: 'scrolls' }, { kind: 'frame' }), ''],
    ["a long page's side is hidden", longPage(), 'x hide'],
    ['where that cannot be, the gesture is cancelled', longPage({ canHide: false }), 'x cancel'],
    ['not with its setting off', longPage({}, { settings: { stillSideways: false } }), ''],
    ["a short page's side needs no style", page({}, { x: { excessPx: 15 } }), 'x cancel, y cancel, y none'],
    ['a box that wobbles passes the wheel on', wobbly(), 'y hide'],
    ['also if it blocks the wheel', wobbly({ overscroll: 'contain' }), 'y hide, y auto'],
    ['not in a drawer that blocks it', wobbly({ overscroll: 'contain', around: 'covered' }), 'y cancel, y none'],
    ['only under the pointer', wobbly({}, { isHovered: false }), ''],
    ['with nothing around to scroll, it needs no overflow', wobbly({ around: 'nothing' }), 'y cancel, y none'],
    ['a box past the wobble limit is left alone', wobbly({ excessPx: 3 }), ''],
    ['the limit is a setting', wobbly({ excessPx: 3 }, { settings: { wobblePx: 3 } }), 'y hide'],
    ['a caret has to reach every px of a field', wobbly({}, { kind: 'field' }), ''],
  ]);
});

describe('a dead scrollbar', () => {
  const y = { overflow: 'scroll' };
  expectPlans([
    ['goes by its colour', { y }, 'clear'],
    ['stays beside a live one', { y, x: { excessPx: 90 } }, ''],
    ['stays where the colour would change more', { y, canClear: false }, ''],
    ['stays on a page', { y, kind: 'page', bouncesWithoutRange: false }, ''],
    ['stays with its setting off', { y, settings: { hideDeadScrollbars: false } }, ''],
  ]);
});

test('no real range is touched, and overflow is held only in the two named cases', () => {
  const axis = fc.record({
    overflow: fc.constantFrom('auto', 'scroll', 'hidden'),
    overscroll: fc.constantFrom('auto', 'contain', 'none'),
    excessPx: fc.constantFrom(0, 1, 2, 3, 32, 33, 900),
    around: fc.constantFrom('scrolls', 'covered', 'nothing'),
    canHide: fc.boolean(),
  });
  const kind = fc.constantFrom('page', 'frame', 'shell', 'box', 'field');
  const holdsToTheRules = (facts) => {
    const plan = planFor(facts);
    for (const name of ['x', 'y']) {
      const { overflow, excessPx } = facts[name];
      if (overflow !== 'hidden' && excessPx > 32) expect([plan[name], plan.clearsScrollbars]).toEqual([{}, false]);
      const isException = /page|frame/.test(facts.kind) ? name === 'x' : facts.isHovered && excessPx <= 2;
      if (!isException) expect(plan[name].stop).not.toBe('hide');
    }
    if (facts.kind === 'page') expect(plan.x.overscroll).toBeUndefined();
  };
  const facts = fc.record({ kind, x: axis, y: axis, isHovered: fc.boolean() });
  const onlyFramesHaveAround = (one) => one.kind !== 'page' || one.x.around === 'nothing';
  fc.assert(fc.property(facts.filter(onlyFramesHaveAround), holdsToTheRules), { seed: 17, numRuns: 2000 });
});

test('a lost bounce is counted only where there was one to lose', () => {
  const plan = planFor({ kind: 'page' });
  expect([changesSomething(plan, true), changesSomething(plan, false)]).toEqual([true, false]);
  expect(changesSomething(planFor({ kind: 'page', y: { excessPx: 9 } }), false)).toBe(true);
});

test.each([
  ['the next event of a swipe is the same try', 100, 116, 40, false],
  ['an event after a pause is a new one', 100, 350, 1, true],
  ['fading momentum is the same try', 1600, 1616, 3, false],
  ['a wheel that keeps turning is a new one', 1600, 1650, 40, true],
])('%s', (_, lastMs, atMs, deltaPx, isNew) => {
  expect(isNewTry({ startMs: 0, lastMs, strongestPx: 40 }, atMs, deltaPx)).toBe(isNew);
});
