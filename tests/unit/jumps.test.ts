import { expect, test, vi } from 'vitest';
import { jumpInTab } from '../../entrypoints/background/commands.ts';

const sendMessage = vi.hoisted(() => vi.fn());
vi.mock('webextension-polyfill', () => ({ default: { tabs: { sendMessage } } }));

const IN_LIST = { item: 2, count: 20 };
const IN_PAGE = { percent: 22 };

/** A page whose script misses the first messages, because it has not started yet. */
function pageThatMisses(count, landings) {
  let sent = 0;
  sendMessage.mockImplementation(async (_, { type, claim }) => {
    if (sent++ < count) throw new Error('Receiving end does not exist.');
    return type === 'ping' || landings[claim];
  });
}

test('a page that starts during a jump never scrolls in place of the region under the pointer', async () => {
  for (const missed of [0, 1, 2, 3, 4]) {
    pageThatMisses(missed, { pointer: IN_LIST, main: IN_PAGE });
    expect([IN_LIST, undefined]).toContain(await jumpInTab(1, 'next'));
  }
});

test('the main scroller takes a jump that no region claims', async () => {
  pageThatMisses(0, { main: IN_PAGE });
  expect(await jumpInTab(1, 'next')).toBe(IN_PAGE);
});
