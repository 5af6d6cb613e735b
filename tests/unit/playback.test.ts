import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { momentOf, newPlayback, nextPlayback, speedOf } from '../../utils/marquee/playback/table.ts';
import { hasSameWords } from '../../utils/marquee/texts/words.ts';

const SHAPE = { kind: 'mirror', area: { left: 0, top: 0, right: 200, bottom: 20 } };

/** A step is an event's name and its words, such as "inspected Ferry", "planned a" or "hold press". */
function eventOf({ text }, step) {
  const [type, ...words] = step.split(' ');
  const [word] = words;
  const has = (flag) => words.includes(flag);
  const events = {
    phase: { type: 'updated', text: { ...text, phase: word } },
    wants: { type: 'updated', text: { ...text, wants: words } },
    unfolds: { type: 'updated', text: { ...text, unfolds: true } },
    scrolled: { type: 'changed', isScrolling: true },
    rewritten: { source: word, isOneOfMany: has('many') },
    inspected: { whole: word, source: word },
    planned: { key: word, isInTransition: has('fading') },
    measured: { shape: has('unlike') ? undefined : SHAPE },
    followed: { hasMoved: has('moved') },
    hold: { type: 'held', held: { [word]: true } },
    release: { type: 'held', held: { [word]: false } },
    pressed: { isOnField: has('field'), isOnCard: has('card') },
    finished: { holdsEnd: has('slide'), hasMoved: !has('unmoved') },
    rested: { isEndless: has('endless') },
    found: { finding: word },
  };
  return { type, ...events[type] };
}

const FIRST = newPlayback({ id: 'a', phase: 'waiting', wants: ['pointer'], unfolds: false }, {});
const take = (state, step) => nextPlayback(state, eventOf(state, step));
const stateAfter = (steps) => steps.split(', ').reduce(take, FIRST);

const drawn = (words, key) => `inspected ${words}, planned ${key}, anchored, built, measured, announced`;
const PLANNED = 'start, inspected Ferry1, planned a';
const READY = `start, ${drawn('Ferry1', 'a')}`;
const MOVING = `${READY}, phase moving`;

test.each([
  ['nothing is read during the start delay', 'changed, scrolled, rewritten Tide, unfolds', 'wait never'],
  ['then it is inspected after a layout', 'start', 'inspect read'],
  ['and planned after the next', 'start, inspected Ferry1', 'plan read'],
  ['it is anchored before a layout', PLANNED, 'anchor write'],
  ['and built before one', `${PLANNED}, anchored`, 'build write'],
  ['it is measured after one', `${PLANNED}, anchored, built`, 'measure read'],
  ['and announced before the next', `${PLANNED}, anchored, built, measured`, 'announce write'],
  ['then nothing runs', MOVING, 'watch never'],
  ['a change drops the building', `${PLANNED}, anchored, built, changed`, 'inspect read'],
  [
    'the next try waits for no frame',
    `${PLANNED}, anchored, built, changed, inspected Ferry1, planned a`,
    'anchor now',
  ],
  ['nor does a text that is fading in', 'start, inspected Ferry1, planned a fading', 'anchor now'],
  [
    'a change that leaves the plan as it is builds nothing',
    `${MOVING}, changed, inspected Ferry1, planned a`,
    'follow now',
  ],
  [
    'another plan is built before the next paint',
    `${MOVING}, changed, inspected Ferry2, planned b, anchored`,
    'build now',
  ],
  ['a tap plans anew', `${MOVING}, unfolds`, 'inspect read'],
  ['and so does another reason', `wants title, ${MOVING}, wants title pointer`, 'inspect read'],
  ['the focus beside the pointer does not', `${MOVING}, wants pointer focus`, 'watch never'],
  [
    'a drawing that had to be moved is checked',
    `${MOVING}, changed, inspected Ferry1, planned a, followed moved`,
    'inspect read',
  ],
  ['so is one in a transition', `${MOVING}, changed, inspected Ferry1, planned a fading, followed`, 'inspect read'],
  ['and one that has scrolled', `${MOVING}, scrolled, changed, inspected Ferry1, planned a, followed`, 'inspect read'],
  ['once', `${MOVING}, scrolled${', inspected Ferry1, planned a, followed'.repeat(2)}`, 'watch never'],
])('%s', (_, steps, expected) => {
  const state = stateAfter(steps);
  expect(`${state.step} ${momentOf(state)}`).toBe(expected);
});

test.each([
  ['a drawing is unseen until the machine lets it show', READY, { drawing: 'ready' }],
  ['then it shows', MOVING, { drawing: 'shown' }],
  ['also with a change pending', `${READY}, changed, phase moving`, { drawing: 'shown' }],
  ['its successor shows only once it is measured', `${MOVING}, planned b, anchored, built`, { drawing: 'built' }],
  ['and then at once', `${MOVING}, changed, ${drawn('Ferry2', 'b')}`, { drawing: 'shown' }],
  [
    'an unfaithful copy never shows, and a card is planned',
    `${PLANNED}, phase moving, anchored, built, measured unlike`,
    { drawing: 'none', cannotMirror: true, step: 'inspect' },
  ],
  ['other words may be copied again', `${PLANNED}, measured unlike, inspected Tide`, { cannotMirror: false }],
  ['a row that is given to another item is cleared at once', `${MOVING}, rewritten Tide`, { drawing: 'none' }],
  ['a ticking text is not', `${MOVING}, rewritten Ferry2...`, { drawing: 'shown', step: 'inspect' }],
  ['unless it is one of many, which have to wait', `${MOVING}, rewritten Ferry2 many`, { drawing: 'none' }],
  ['a counter goes on from where it is', `${MOVING}, changed, inspected Ferry20`, { goesOn: true }],
  ['and so do dots', `${MOVING}, rewritten Ferry.., inspected Ferry..`, { goesOn: true }],
  ['other words start at their start', `${MOVING}, rewritten Tide, inspected Tide`, { goesOn: false }],
])('%s', (_, steps, expected) => expect(stateAfter(steps)).toMatchObject(expected));

test.each([
  ['it moves at its own pace', 'changed', 1],
  ['the held key speeds it up', 'hold key', 4],
  ['a press pauses it, key or not', 'hold key, hold press', 0],
  ['a selection outlasts the press', 'hold press, hold selection, release press', 0],
  ['but not its drawing', `hold selection, ${drawn('Ferry2', 'b')}`, 1],
  ['a link that is pointed at stays, though the text ticks', `hold control, ${drawn('Ferry2', 'b')}`, 0],
  ['it goes on when nothing holds it', 'hold control, hold press, release control, release press', 1],
])('%s', (_, steps, speed) => expect(speedOf(stateAfter(`${MOVING}, ${steps}`))).toBe(speed));

test.each([
  ['nothing starts under a press', 'hold press, start, inspected Ferry1', 'lost'],
  ['a press drops a hovered text that has not shown', `${READY}, pressed`, 'lost'],
  ['but not a title', `wants title, ${READY}, pressed`, undefined],
  ['nor a text that moves', `${MOVING}, hold press, pressed, changed, inspected Ferry1`, undefined],
  ['a press on a field ends it', `${MOVING}, pressed field`, 'done'],
  ['so does one beside a card', `${READY}, phase unfolded, pressed`, 'done'],
  ['one on the card does not', `${READY}, phase unfolded, pressed card`, undefined],
  ['a loop ends with its last pass', `${MOVING}, finished`, 'done'],
  ['a slide keeps its end for the pointer', `${MOVING}, finished slide, rested`, undefined],
  ['and for endless texts in view', `wants in-view, ${MOVING}, finished slide, rested endless`, undefined],
  ['otherwise it keeps it for a moment', `wants command, ${MOVING}, finished slide`, undefined],
  [
    'and ends, though it ticks',
    `wants command, ${MOVING}, finished slide, ${drawn('Ferry2', 'b')}, rested endless`,
    'done',
  ],
  [
    'other words get their own time',
    `wants command, ${MOVING}, finished slide, ${drawn('Tide', 'b')}, rested`,
    undefined,
  ],
  ['a title has rested already', `wants title, ${MOVING}, finished slide`, 'done'],
  ['unless it only had to lose its dots', `wants title, ${MOVING}, finished slide unmoved`, undefined],
  ['forgotten motion ends', `${MOVING}, forgotten`, 'done'],
  ['a card does not', `${READY}, phase unfolded, forgotten`, undefined],
  ['nor does everything in view', `wants pointer in-view, ${MOVING}, forgotten`, undefined],
  ['the first reason to end holds', `${MOVING}, found hidden, changed, finished`, 'hidden'],
])('%s', (_, steps, finding) => {
  const state = stateAfter(steps);
  expect([state.step === 'end', state.finding]).toEqual([finding !== undefined, finding]);
});

describe('whatever the page does between the steps', () => {
  const outside = fc.constantFrom(
    'changed',
    'scrolled',
    'rewritten Ferry2',
    'rewritten Tide',
    'phase moving',
    'unfolds',
    'frame',
  );
  const ANSWERS = {
    inspect: 'inspected',
    plan: 'planned',
    anchor: 'anchored',
    build: 'built',
    measure: 'measured',
    announce: 'announced',
    follow: 'followed',
  };

  /** Does the step that waits, and those that follow it at once. */
  function runFrame(before, words) {
    let state = before;
    do state = state.step in ANSWERS ? take(state, `${ANSWERS[state.step]} ${words}`) : state;
    while (momentOf(state) === 'now');
    return state;
  }

  function runAll(steps) {
    let words = 'Ferry1';
    return steps.reduce(
      (state, step) => {
        if (step.startsWith('rewritten')) words = step.split(' ')[1];
        return step === 'frame' ? runFrame(state, words) : take(state, step);
      },
      take(FIRST, 'start'),
    );
  }

  const holds = (check) =>
    fc.assert(fc.property(fc.array(fc.oneof(outside, fc.constant('frame')), { maxLength: 30 }), check), { seed: 26 });

  test('the drawing comes to show the present text, and then nothing runs', () =>
    holds((steps) => {
      const state = runAll([...steps, 'rewritten Last', 'phase moving', ...Array(7).fill('frame')]);
      expect(state).toMatchObject({ step: 'watch', drawing: 'shown', key: 'Last' });
    }));

  test('a page that changes in every frame does not keep it from showing', () =>
    holds((steps) => {
      const state = runAll([...steps, 'phase moving', 'changed', 'frame', 'changed', 'frame', 'changed', 'frame']);
      expect(state.drawing).toBe('shown');
    }));
});

test.each([
  ['a counter', 'Sent 9 of 120 (7.5 %)', 'Sent 10 of 120 (8 %)', true],
  ['dots', 'Sending ferry times', 'Sending... ferry times', true],
  ['spaced dots and an ellipsis', 'Sending . .', 'Sending…', true],
  ['a turning bar', '| Building', '\\ Building', true],
  ['a Braille spinner', '⠋ Building', '⠙ Building', true],
  ['an emoji clock', '🕐 送信中', '⏱️ 送信中・・', true],
  ['a progress bar', '[=>  ] Копирование █░', '[==> ] Копирование ██', true],
  ['another word', 'Sending ferry times', 'Sending tide times', false],
  ['another word in Chinese', '正在发送…', '正在接收…', false],
])('whether a text is the same after a change of %s', (_, before, after, isSame) => {
  expect(hasSameWords(before, after)).toBe(isSame);
});
