import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { sendUntilAnswered } from '../../utils/extension/link.ts';

const stopped = new Error('The message port closed before a response was received.');

async function askWith(runtime) {
  vi.stubGlobal('chrome', { runtime });
  const answer = sendUntilAnswered({ type: 'get-config' });
  await vi.runAllTimersAsync();
  return answer;
}

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

test('a frame asks again when the worker stops or gives no answer', async () => {
  const sendMessage = vi
    .fn()
    .mockRejectedValueOnce(stopped)
    .mockResolvedValueOnce(undefined)
    .mockResolvedValue('config');
  expect(await askWith({ id: 'id', sendMessage })).toBe('config');
});

test('it does not ask again once the extension is gone', async () => {
  const sendMessage = vi.fn().mockRejectedValue(stopped);
  expect(await askWith({ sendMessage })).toBeUndefined();
  expect(sendMessage).toHaveBeenCalledOnce();
});
