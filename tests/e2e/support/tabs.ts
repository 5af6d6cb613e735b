/** Leads from a page under test to its tab, and to the extension page from which tests call extension APIs. */

const controls = new WeakMap();
const tabIds = new WeakMap();

export const setControl = (browser, control) => controls.set(browser, control);

export async function tabOf(page) {
  const control = controls.get(page.browser());
  if (!tabIds.has(page)) {
    // Chromium does not tell the address of a blank window.
    const find = async (url) => (await chrome.tabs.query({})).findLast((tab) => (tab.url || 'about:blank') === url).id;
    tabIds.set(page, await control.evaluate(find, await page.evaluate(() => location.href)));
  }
  return { control, tabId: tabIds.get(page) };
}
