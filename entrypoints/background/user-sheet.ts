/** A frame's user style sheet, which outranks all of the page's styles. So the worker writes its rules itself. */
import browser from 'webextension-polyfill';
import { isObject } from '../../utils/settings/values.ts';
import { userCssFor } from '../../utils/whole-titles/css.ts';
import { type KindName, readKinds } from '../../utils/whole-titles/kind.ts';
import type { PageSender } from './addresses.ts';

/** A kind that is about to be tried has no rules yet. Each is read alone, since a page shows more than is remembered. */
const readName = (name: unknown): KindName[] => (isObject(name) ? readKinds([{ ...name, rules: [] }]) : []);

export async function swapUserKinds(sender: PageSender, from: unknown[], to: unknown[]): Promise<void> {
  const { tab, frameId = 0, documentId } = sender;
  const frame = documentId ? { documentIds: [documentId] } : { frameIds: [frameId] };
  const target = { tabId: tab.id ?? browser.tabs.TAB_ID_NONE, ...frame };
  const [oldCss, newCss] = [from, to].map((kinds) => userCssFor(kinds.flatMap(readName)));
  if (newCss) await browser.scripting.insertCSS({ target, origin: 'USER', css: newCss });
  if (oldCss) await browser.scripting.removeCSS({ target, origin: 'USER', css: oldCss });
}
