/** A frame's user style sheet, which outranks all of the page's styles. So the worker writes its rules itself. */
import browser from 'webextension-polyfill';
import { isObject } from '../../utils/settings/values.ts';
import { userCssFor } from '../../utils/whole-titles/css.ts';
import { isSelfContained, type KindName } from '../../utils/whole-titles/kind.ts';
import type { PageSender } from './addresses.ts';

/** Whether no text in a value could end the rule that it is put in. */
function isInert(value: unknown): boolean {
  if (typeof value === 'string') return isSelfContained(value);
  return (
    typeof value !== 'object' ||
    Object.entries(value ?? {})
      .flat()
      .every(isInert)
  );
}

const isKindName = (value: unknown): value is KindName => isObject(value) && isInert(value);

export async function swapUserKinds(sender: PageSender, from: unknown[], to: unknown[]): Promise<void> {
  const { tab, frameId = 0, documentId } = sender;
  const frame = documentId ? { documentIds: [documentId] } : { frameIds: [frameId] };
  const target = { tabId: tab.id ?? browser.tabs.TAB_ID_NONE, ...frame };
  const [oldCss, newCss] = [from, to].map((kinds) => userCssFor(kinds.filter(isKindName)));
  if (newCss) await browser.scripting.insertCSS({ target, origin: 'USER', css: newCss });
  if (oldCss) await browser.scripting.removeCSS({ target, origin: 'USER', css: oldCss });
}
