import { expect, test } from 'vitest';
import { mainTitleOf } from '../../utils/marquee/texts/main-title.ts';

/** A text is its tag and its traits. `tab` has 40 characters in the tab's title, and `site` has 10. */
function candidateOf(words) {
  const has = (word) => words.split(' ').includes(word);
  return {
    words,
    rank: Number(/^h(\d)/.exec(words)?.[1]) || undefined,
    charsInTab: has('tab') ? 40 : has('site') ? 10 : 0,
    size: has('large') ? 2 : has('small') ? 0.7 : 1,
    isAtSide: has('side'),
    isFarDown: has('far'),
  };
}

test.each([
  ['the one heading of the highest rank', 'h2, h1, h2 other', 'h1'],
  ['an h2 where there is no h1', 'h2', 'h2'],
  ['no lower heading', 'h3 large', undefined],
  ["no section's heading far down the page", 'h1 far, h2', undefined],
  ['nor the first of several', 'h2, h2 far', undefined],
  ['neither of two equals', 'h1, h1 other', undefined],
  ["unless the tab's title has one", 'h1, h1 tab', 'h1 tab'],
  ["any text that the tab's title has", 'div tab', 'div tab'],
  ['the heading rather than its breadcrumb', 'span tab, h1 tab', 'h1 tab'],
  ["the article rather than the site's name", 'h1 site large, h2 tab', 'h2 tab'],
  ["also where the tab has only the site's", 'h2 site, h1 large', 'h1 large'],
  ['a large title rather than a small h1', 'h1, h3 tab large', 'h3 tab large'],
  ['no caption in small type', 'h2 small tab', undefined],
  ["no side panel's caption", 'h2 side large', undefined],
  ['not even with the name of the open file', 'h2 side tab large, h1 side tab', undefined],
  ['nor does it put the title in doubt', 'h1 side, h2', 'h2'],
  ["a product's name beside its picture", 'h1 side tab large, h2', 'h1 side tab large'],
])('the main title: %s', (_, texts, title) => {
  expect(mainTitleOf(texts.split(', ').map(candidateOf))?.words).toBe(title);
});
