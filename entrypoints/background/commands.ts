/** The keyboard commands. */
import browser, { type Tabs } from 'webextension-polyfill';
import { isPaused, setPaused } from '../../utils/extension/pause.ts';
import type { Jump, Landing } from '../../utils/scrolling/commands.ts';
import { setForSite, stateOf, tell } from './tabs.ts';

const JUMPS: Record<string, Jump> = {
  'scroll-top': 'top',
  'scroll-bottom': 'bottom',
  'scroll-next': 'next',
  'scroll-previous': 'previous',
};

/** Only a frame that has the region answers, so the first answer is the right one. */
export async function jumpInTab(tabId: number, jump: Jump): Promise<Landing | undefined> {
  const ask = (claim: 'pointer' | 'focus' | 'main', frameId?: number): Promise<Landing | undefined> =>
    tell(tabId, { type: 'jump', jump, claim }, frameId);
  // A page that started between two questions would miss the pointer's claim, and scroll as a whole instead.
  const hasStarted = await tell(tabId, { type: 'ping' }, 0);
  return (await ask('pointer')) ?? (await ask('focus')) ?? (hasStarted ? ask('main', 0) : undefined);
}

/** Where Fitscroll is off, no title is whole, so the command switches it on too. */
async function toggleWholeTitles(tab: Tabs.Tab): Promise<void> {
  const { isOn, settings } = await stateOf(tab);
  await setForSite(tab, isOn ? { wholeTitles: !settings.wholeTitles } : { enabled: true, wholeTitles: true });
}

export async function runCommand(command: string, commandTab?: Tabs.Tab): Promise<void> {
  if (command === 'pause-all') return setPaused(!(await isPaused()));
  const tab = commandTab ?? (await browser.tabs.query({ active: true, lastFocusedWindow: true }))[0];
  const jump = JUMPS[command];
  if (tab?.id === undefined) return;
  if (command === 'toggle-site') await setForSite(tab, { enabled: !(await stateOf(tab)).isOn });
  else if (command === 'toggle-whole-titles') await toggleWholeTitles(tab);
  else if (command === 'play-visible') await tell(tab.id, { type: 'play-visible' });
  else if (jump) await jumpInTab(tab.id, jump);
}
