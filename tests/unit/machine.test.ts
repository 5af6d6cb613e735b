import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { stopsMotion } from '../../utils/marquee/input/keys.ts';
import { next } from '../../utils/marquee/machine/next.ts';
import { HARMLESS_OVERLAP_PX } from '../../utils/marquee/machine/places.ts';
import { ATTENTIONS, hasPlayback, isShown, NOTHING_PLAYS, OFFERS } from '../../utils/marquee/machine/state.ts';

/** Texts a, b, c and d are rows of 20 px, one below the other. A card covers the next row too. */
const IDS = ['a', 'b', 'c', 'd'];
function shapeOf(id, kind) {
  const top = IDS.indexOf(id) * 20;
  return { kind, area: { left: 0, right: 200, top, bottom: top + (kind === 'mirror' ? 22 : 40) } };
}

/** A step is words, such as "pointer a", "pointer" for leaving, "title a b", "mirror a" or "done a". */
function eventOf(state, step) {
  const [word, ...ids] = step.split(' ');
  const [id] = ids;
  const playback = state.texts.find((text) => text.id === id)?.playback ?? -1;
  if (ATTENTIONS.includes(word)) return { type: 'attend', by: word, id, delayMs: 200 };
  if (OFFERS.includes(word)) return { type: 'offer', reason: word, ids, delayMs: 200 };
  if (['mirror', 'card', 'auto-card'].includes(word)) return { type: 'prepared', playback, shape: shapeOf(id, word) };
  if (['lost', 'hidden', 'tooltip', 'done'].includes(word)) return { type: 'found', playback, finding: word };
  if (word === 'moved') return { type: word, areas: new Map([[playback, shapeOf(ids[1], 'mirror').area]]) };
  return { type: word, playback, id: ids[1] };
}

const stateAfter = (steps) =>
  steps.split(', ').reduce((state, step) => next(state, eventOf(state, step)), NOTHING_PLAYS);
const phasesOf = ({ texts }) => texts.map(({ id, phase }) => `${id} ${phase}`).join(', ');
const plays = (id) => `due ${id}, mirror ${id}`;

test.each([
  ['a hovered text waits', 'pointer a', 'a waiting'],
  ['it is built before its delay is over', 'pointer a, mirror a', 'a prepared'],
  ['it moves once it is built and due', 'pointer a, mirror a, due a', 'a moving'],
  ['leaving ends it', `pointer a, ${plays('a')}, pointer`, ''],
  ['the focus keeps it after the pointer has left', `pointer a, focus a, ${plays('a')}, pointer`, 'a moving'],
  ['it does not start again under the same pointer', `pointer a, ${plays('a')}, done a, pointer a`, 'a over'],
  ['it does when the pointer comes back', `pointer a, ${plays('a')}, done a, pointer, pointer a`, 'a waiting'],
  ['pointing plays a focused text that is over', `focus a, ${plays('a')}, stop, resume, pointer a`, 'a waiting'],
  ['titles play one at a time', 'title a b', 'a waiting, b queued'],
  ['the next title follows', `title a b, ${plays('a')}, done a`, 'a over, b waiting'],
  ['a title that plays outlasts the next look', `title a b, ${plays('a')}, title`, 'a moving'],
  ['a title that was pointed at has been read', `title a, ${plays('a')}, pointer a, pointer`, 'a over'],
  ['a title that has scrolled away has had its turn', `title a, ${plays('a')}, hidden a`, 'a over'],
  ['a title that never showed has not', 'title a, hidden a', ''],
  [
    'everything in view goes on after the pointer',
    `in-view a b, ${plays('a')}, pointer a, pointer`,
    'a moving, b waiting',
  ],
  ["the popup's next choice ends the last", `choice a, ${plays('a')}, choice b`, 'b waiting'],
  ['the same choice starts anew', `choice a, ${plays('a')}, choice a`, 'a waiting'],
  ['a text gives way to a tooltip', 'pointer a, mirror a, tooltip a', 'a over'],
  ['but does not snap back for a late one', `pointer a, ${plays('a')}, tooltip a`, 'a moving'],
  ['a text that is drawn anew goes on', `pointer a, ${plays('a')}, replaced a c`, 'c moving'],
  ['a tap unfolds', `pointer a, ${plays('a')}, toggle-unfold, card a`, 'a unfolded'],
  ['also a text that is over', 'pointer a, done a, toggle-unfold, card a, due a', 'a unfolded'],
  ['a text that cannot move stays as it is under a passing pointer', 'pointer a, due a, auto-card a', 'a prepared'],
  ['it unfolds after a long rest on it', 'pointer a, due a, auto-card a, rest a', 'a unfolded'],
  ['and folds when the pointer moves on along its row', 'pointer a, due a, auto-card a, rest a, rest', 'a waiting'],
  [
    'a card gives way to the text that is pointed at under it',
    `focus a, due a, auto-card a, pointer b, ${plays('b')}`,
    'a queued, b moving',
  ],
  ['and comes back afterwards', `focus a, due a, auto-card a, pointer b, ${plays('b')}, pointer`, 'a waiting'],
  ['a text stops under a card', `in-view b, ${plays('b')}, pointer a, due a, card a`, 'b queued, a unfolded'],
  [
    'of two that come to overlap, one goes on',
    `in-view a b, ${plays('a')}, ${plays('b')}, moved b a`,
    'a moving, b queued',
  ],
  ['Escape ends what plays and what waits', `title a b, ${plays('a')}, pointer c, stop`, 'a over, b over, c over'],
  ['what Escape uncovers or focuses does not start', 'stop, focus a, pointer b, title c', 'a over, b over, c over'],
  ['nor does it at the next move', 'stop, focus a, resume, focus a', 'a over'],
  ['another text does', 'stop, focus a, resume, focus b', 'b waiting'],
  ['and so does a request', 'pointer a, stop, command a', 'a waiting'],
  ['typing ends the motion that the pointer began', `pointer a, ${plays('a')}, typing`, ''],
  ['and its card', 'pointer a, due a, auto-card a, rest a, typing', ''],
  ['and what a finger began', `touch a, ${plays('a')}, typing`, ''],
  ['nothing starts for that pointer', 'pointer a, typing, pointer b, rest b', ''],
  ['nor does a tap unfold for it', `pointer a, ${plays('a')}, typing, pointer a, toggle-unfold`, ''],
  ['nor the key after Escape', 'pointer a, stop, typing, resume, pointer a', ''],
  ['until it moves', 'pointer a, typing, pointer-moved, pointer a', 'a waiting'],
  ['text that the keys focus still plays', 'typing, focus a', 'a waiting'],
  ['and goes on, though the pointer is on it too', `pointer a, focus a, ${plays('a')}, typing`, 'a moving'],
  ['so does everything in view', `in-view a, ${plays('a')}, pointer a, typing`, 'a moving'],
  ['a hidden tab forgets what it played', `title a, pointer b, clear`, ''],
])('%s', (_, steps, phases) => expect(phasesOf(stateAfter(steps))).toBe(phases));

test('a late tooltip makes the present pass the last', () => {
  expect(stateAfter(`pointer a, ${plays('a')}, tooltip a`).texts).toMatchObject([{ isLastPass: true }]);
});

test('a tap unfolds the text that got attention last, and a second tap folds it', () => {
  const unfolding = (steps) => stateAfter(steps).texts.flatMap(({ id, unfolds }) => (unfolds ? id : []));
  expect(unfolding('pointer a, focus c, toggle-unfold')).toEqual(['c']);
  expect(unfolding('pointer a, focus c, toggle-unfold, toggle-unfold')).toEqual([]);
});

test('at most 100 texts in view play at once', () => {
  const ids = Array.from({ length: 150 }, (_, index) => index);
  expect(
    next(NOTHING_PLAYS, { type: 'offer', reason: 'in-view', ids, delayMs: 0 }).texts.filter(hasPlayback),
  ).toHaveLength(100);
});

describe('after any events', () => {
  const id = fc.constantFrom(...IDS);
  const words = (...parts) => fc.tuple(...parts).map((all) => all.flat().join(' '));
  const step = fc.oneof(
    { weight: 3, arbitrary: words(fc.constantFrom(...ATTENTIONS), fc.subarray(IDS, { maxLength: 1 })) },
    { weight: 2, arbitrary: words(fc.constantFrom(...OFFERS), fc.subarray(IDS)) },
    { weight: 9, arbitrary: words(fc.constantFrom('due', 'due', 'mirror', 'card', 'auto-card'), id) },
    words(fc.constantFrom('lost', 'hidden', 'tooltip', 'done'), id),
    words(fc.constantFrom('moved', 'replaced'), id, id),
    fc.constantFrom('toggle-unfold', 'stop', 'resume', 'resume', 'clear', 'typing', 'pointer-moved', 'pointer-moved'),
  );
  const runs = fc.array(step, { maxLength: 60, size: 'max' }).map((steps) => {
    let after = NOTHING_PLAYS;
    return steps.map((each) => {
      const before = after;
      const event = eventOf(before, each);
      after = next(before, event);
      return { before, event, after };
    });
  });
  const holds = (check) => fc.assert(fc.property(runs, check), { seed: 18, numRuns: 400 });

  test('nothing plays that nobody wants', () =>
    holds((run) => {
      // Kept apart from the machine: where each attention is, and what was ever offered.
      const attended = new Map();
      const offered = new Set();
      for (const { before, event, after } of run) {
        if (event.type === 'attend') attended.set(event.by, event.id);
        if (event.type === 'offer') for (const one of event.ids) offered.add(one);
        const old =
          event.type === 'replaced' &&
          before.texts.find((text) => hasPlayback(text) && text.playback === event.playback);
        if (old && offered.has(old.id)) offered.add(event.id);
        for (const [by, one] of attended) if (old && one === old.id) attended.set(by, event.id);
        const unwanted = after.texts.filter(
          (text) => hasPlayback(text) && !offered.has(text.id) && ![...attended.values()].includes(text.id),
        );
        expect(unwanted).toEqual([]);
      }
    }));

  test('Escape leaves nothing moving, and nothing starts until the user acts', () =>
    holds((run) => {
      let isStopped = false;
      for (const { event, after } of run) {
        if (['resume', 'toggle-unfold'].includes(event.type) || ['choice', 'command'].includes(event.reason))
          isStopped = false;
        if (event.type === 'stop') isStopped = true;
        if (isStopped) expect(after.texts.filter(hasPlayback)).toEqual([]);
      }
    }));

  test('from typing until the pointer moves, nothing is wanted for it', () =>
    holds((run) => {
      let isTyping = false;
      for (const { event, after } of run) {
        isTyping = event.type === 'typing' || (isTyping && event.type !== 'pointer-moved');
        if (isTyping) expect(after.texts.flatMap(({ wants }) => wants).join()).not.toMatch(/pointer|rest/);
      }
    }));

  test('every start has one end', () =>
    holds((run) => {
      const playbacksOf = ({ texts }) => texts.filter(hasPlayback).map(({ playback }) => playback);
      const last = run.at(-1)?.after ?? NOTHING_PLAYS;
      const all = [...run, { before: last, after: next(last, { type: 'clear' }) }];
      const onlyIn = (a, b) => playbacksOf(a).filter((playback) => !playbacksOf(b).includes(playback));
      const starts = all.flatMap(({ before, after }) => onlyIn(after, before));
      const ends = all.flatMap(({ before, after }) => onlyIn(before, after));
      expect(new Set(starts).size).toBe(starts.length);
      expect(ends.sort()).toEqual(starts.sort());
    }));

  test('two texts are never drawn over each other, and a text has one record', () => {
    let pairCount = 0;
    holds((run) => {
      for (const { after } of run) {
        expect(new Set(after.texts.map((text) => text.id)).size).toBe(after.texts.length);
        const areas = after.texts.filter(isShown).map(({ shape }) => shape.area);
        for (const [index, a] of areas.entries()) {
          for (const b of areas.slice(index + 1)) {
            pairCount++;
            expect(Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top)).toBeLessThanOrEqual(HARMLESS_OVERLAP_PX);
          }
        }
      }
    });
    expect(pairCount).toBeGreaterThan(100);
  });
});

test.each([
  ['Escape', { key: 'Escape' }, true],
  ['Ctrl+F', { key: 'f', code: 'KeyF', ctrlKey: true }, true],
  ['Cmd+F', { key: 'f', code: 'KeyF', metaKey: true }, true],
  ['Ctrl+F with Caps Lock on', { key: 'F', code: 'KeyF', ctrlKey: true }, true],
  ['Ctrl+F on a Cyrillic layout', { key: 'а', code: 'KeyF', ctrlKey: true }, true],
  ['Ctrl+F on Dvorak', { key: 'f', code: 'KeyY', ctrlKey: true }, true],
  ["Ctrl+U on Dvorak, in F's place", { key: 'u', code: 'KeyF', ctrlKey: true }, false],
  ['a typed f', { key: 'f', code: 'KeyF' }, false],
])('whether %s stops the motion', (_, event, stops) => {
  expect(stopsMotion({ ctrlKey: false, metaKey: false, ...event })).toBe(stops);
});
