/** Why the extension may be unable to run on a tab, going by its address and the permissions. Pure. */

export type Obstacle = 'browserPage' | 'browserPageOrFile' | 'store' | 'fileAccess' | 'hostAccess';

interface Access {
  /** Browsers hide the address of a tab that the extension may not touch. */
  url: string | undefined;
  hasHostAccess: boolean;
  hasFileAccess: boolean;
  isFirefox: boolean;
}

/** Edge takes the Chrome build, and has a store of its own. */
const STORE = {
  chromium:
    /^https:\/\/(chromewebstore\.google\.com|chrome\.google\.com\/webstore|microsoftedge\.microsoft\.com\/addons)(\/|$)/,
  firefox: /^https:\/\/addons\.mozilla\.org(\/|$)/,
};

export function obstacleOf({ url, hasHostAccess, hasFileAccess, isFirefox }: Access): Obstacle | undefined {
  if (url && STORE[isFirefox ? 'firefox' : 'chromium'].test(url)) return 'store';
  if (url?.startsWith('file:')) return hasFileAccess ? undefined : 'fileAccess';
  if (url && !/^(blob:)?https?:/.test(url)) return 'browserPage';
  if (!hasHostAccess) return 'hostAccess';
  if (!url) return hasFileAccess ? 'browserPage' : 'browserPageOrFile';
  return undefined;
}
