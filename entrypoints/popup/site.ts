/** What the popup's controls show and change: the settings in effect for the page's site, or for one of its paths. */
import type { Stored } from '../../utils/extension/client.ts';
import type { FromUi } from '../../utils/extension/messages.ts';
import { resolve } from '../../utils/settings/resolve.ts';
import type { Rule, Settings } from '../../utils/settings/schema.ts';
import { scopesOf, usualScope } from '../../utils/settings/scopes.ts';
import type { Place } from '../../utils/settings/sites.ts';

export type Commit = (message: FromUi) => Promise<void>;

interface Page {
  tabId: number;
  place: Place;
  stored: Stored;
  commit: Commit;
}

export interface Site extends Page {
  /** The page's own site comes first. */
  scopes: string[];
  scope: string;
  inScope: Settings & { enabled: boolean };
  save(values: Rule): Promise<void>;
}

export function siteIn(page: Page, chosenScope: string | undefined): Site {
  const { tabId, place, stored, commit } = page;
  const scopes = scopesOf(stored, place);
  const scope = scopes.find((site) => site === chosenScope) ?? usualScope(stored, place);
  const { isOn, settings } = resolve(stored, place, scope);
  return {
    ...page,
    scopes,
    scope,
    inScope: { ...settings, enabled: isOn },
    save: (values) => commit({ type: 'set-site', tabId, scope, values }),
  };
}
