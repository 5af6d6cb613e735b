/** Reads one word of a list, which may be a site, an address or another program's pattern, as a site. Pure. */
import { parse as parseHost } from 'tldts';
import { Problem } from '../settings/problem.ts';
import { LIMITS } from '../settings/schema.ts';
import { parseSite } from '../settings/sites.ts';

export interface Entry {
  text: string;
  /** Missing when the entry is skipped. */
  site?: string;
  /** Why it is skipped, or how the site differs from it. */
  problems: Problem[];
}

/** Endings that private networks and documents use, and that the public suffix list therefore lacks. */
const PRIVATE_ENDING = /(^|\.)(localhost|localdomain|local|internal|intranet|lan|home|corp|box|test|example|invalid)$/;
/** Match patterns write `*`, and Vimium `https?` or `http*`. */
const ANY_WEB_SCHEME = /^(\*|https?[?*]|http\[s\]\??|\(https?\|https?\)):?\/\//i;
const PARTS = /^([a-z*][a-z\d+.-]*:\/\/)?([^/?#]*)([^?#]*)(.*)$/is;
/** How uBlock Origin names the browser's own pages and requests. */
const BROWSER_PAGES = /^[a-z.-]{1,40}-scheme$|^behind-the-scene$/i;
/** After a single word, a lower number is more likely a time or a count than a port. */
const LOWEST_BARE_PORT = 80;

/** uBlock Origin and Dark Reader write one between slashes. */
const isRegularExpression = (text: string): boolean => /^\/[^/].*\/[gimsu]{0,3}$/.test(text);

/** A blocker's filter for parts of pages, such as `example.com,example.org##.advert`. */
const isElementFilter = (text: string): boolean => /^[\w.,*~-]+#[@?$%]?#\S/.test(text);

/** These may hold commas, bars and spaces that separate nothing. */
export const isOnePattern = (text: string): boolean => isRegularExpression(text) || isElementFilter(text);

/** A time of day has colons too, but neither two in a row nor seven. */
const isIpv6 = (text: string): boolean => /^\[?[\da-f]*:[\da-f]*:/i.test(text) && /::|(:.*){7}/.test(text);

/** `intranet` may be a host, but in a list it is far more likely a word. An address has to look like one. */
function looksLikeHost(authority: string): boolean {
  const [, isWildcard, name = '', port] = /^(?:(\*\.)|\.)?(.*?)\.?(?::(\d+))?$/s.exec(authority) ?? [];
  if (isIpv6(authority)) return true;
  if (Number(port) >= LOWEST_BARE_PORT && /^[a-z][a-z\d.-]*$/.test(name)) return true;
  const host = name.toLowerCase();
  if (host === 'localhost' || /^\d+(\.\d+){3}$/.test(host)) return true;
  if (host.includes('@') || !(isWildcard || host.includes('.'))) return false;
  const { isIcann, domain } = parseHost(host, { extractHostname: false, validateHostname: false });
  // A bare `co.uk` is no site, but `*.co.uk` says what it means.
  return isIcann ? Boolean(domain || isWildcard) : PRIVATE_ENDING.test(host);
}

/** Takes away what only spells a site in another program's syntax. */
const plainPattern = (text: string): string =>
  text
    .replace(/^(?:@@)?\|\|([^^$]+)\^?(?:\$(?:document|doc))?$/, '$1')
    .replace(/\\([./])/g, '$1')
    .replace(ANY_WEB_SCHEME, '*://')
    .replace(/(^|\/\/)\((?:www|\.?\*)\.\)\?/, '$1')
    .replace(/\/\.\*$/, '/*')
    .replace(/:\*(?=\/|$)/, '');

/** An address or a pattern in its parts, without the signs that a rule has no use for. */
interface Address {
  scheme: string;
  authority: string;
  path: string;
  /** The query or the fragment. */
  rest: string;
  /** `*example.com` also matched `my-example.com`. */
  hasOpenStart: boolean;
  /** `example.com/docs*` also matched `/docs-old`. */
  hasOpenEnd: boolean;
  /** `https://mail*` begins a host, and does not name one. */
  isWholeHost: boolean;
  /** `^example.com` matched no subdomain, and `example.com$` no page under it. */
  isAnchored: boolean;
}

function splitAddress(text: string): Address {
  const hasStartAnchor = text.startsWith('^');
  const hasEndAnchor = text.endsWith('$');
  const pattern = plainPattern(text.slice(hasStartAnchor ? 1 : 0, hasEndAnchor ? -1 : undefined));
  const [, scheme = '', starredHost = '', starredPath = '', rest = ''] = PARTS.exec(pattern) ?? [];
  const host = starredHost.normalize('NFKC').replaceAll('。', '.');
  const withoutFirstStar = host.replace(/^\*(?=[^.*])/, '');
  const authority = starredPath ? withoutFirstStar : withoutFirstStar.replace(/(?<=[^.*])\*+$/, '');
  return {
    scheme,
    authority,
    path: starredPath.replace(/(?<![/*])[/*]+$/, ''),
    rest,
    hasOpenStart: /^\*[^.*]/.test(starredHost),
    hasOpenEnd: /[^./*]\*+$/.test(starredHost + starredPath),
    isWholeHost: authority === host,
    isAnchored: (hasStartAnchor && !scheme) || (hasEndAnchor && !starredPath.endsWith('*')),
  };
}

/** A wildcard or a piece of a regular expression, other than the `*.` for subdomains. */
const hasPatternSigns = ({ authority, path }: Address): boolean =>
  /[*^$|(){}\\+?]|.\[/.test(authority.replace(/^.*@|^\*\./, '')) || /[*^|\\]|\[.*\]|\.\+/.test(path);

/** How the site's rule differs from what was written. */
function differencesOf(text: string, site: string, address: Address): Problem[] {
  const { authority, path, rest } = address;
  const problems: Problem[] = [];
  if (/^\?(?!\*?$)/.test(rest)) problems.push(new Problem('queryDropped', text, site));
  if (/^#(?!\*?$)/.test(rest)) problems.push(new Problem('fragmentDropped', text, site));
  if (address.hasOpenEnd)
    problems.push(new Problem('narrowed', text, site, path ? `${path}-old` : `${authority}.example`));
  if (address.hasOpenStart) problems.push(new Problem('narrowed', text, site, `my-${authority}`));
  if (address.isAnchored) problems.push(new Problem('widened', text, site));
  return problems;
}

export const skipped = (text: string, problem: Problem): Entry => ({ text, problems: [problem] });

function readAddress(text: string, isKnownSite: boolean): Entry | undefined {
  const address = splitAddress(text);
  const { scheme, authority, path } = address;
  const isMeantAsSite = isKnownSite || scheme !== '';
  if (hasPatternSigns(address)) {
    const isMeantAsPattern = isMeantAsSite || /[a-z\d]\.[a-z*(]|^\*\.\*$/i.test(authority);
    return isMeantAsPattern ? skipped(text, new Problem('notExpressible', text)) : undefined;
  }
  if (!(isMeantAsSite && address.isWholeHost) && !looksLikeHost(authority)) {
    return isMeantAsSite ? skipped(text, new Problem('notExpressible', text)) : undefined;
  }
  const site = parseSite(scheme + authority + path);
  return { text, site, problems: differencesOf(text, site, address) };
}

/** Gives `undefined` for a word that was never meant as a site. In a list of nothing but sites, each is known to be one. */
export function readEntry(text: string, isKnownSite = false): Entry | undefined {
  if (BROWSER_PAGES.test(text)) return skipped(text, new Problem('browserPages', text));
  if (text === '<all_urls>' || isElementFilter(text)) return skipped(text, new Problem('notExpressible', text));
  if (!isKnownSite && !/[.:/。．]|^localhost$/i.test(text)) return undefined;
  if (isRegularExpression(text)) return skipped(text, new Problem('regularExpression', text));
  const [, otherScheme] = /^(about|data|javascript|view-source):\S/i.exec(text) ?? [];
  if (otherScheme) return skipped(text, new Problem('siteScheme', otherScheme));
  if (text.search(/[?#]|$/) > LIMITS.siteChars * 2) return skipped(text, new Problem('siteTooLong', LIMITS.siteChars));
  try {
    return readAddress(text.slice(0, LIMITS.siteChars * 4), isKnownSite);
  } catch (error) {
    if (error instanceof Problem) return skipped(text, error);
    throw error;
  }
}

export const noSite = (text: string): Entry => skipped(text, new Problem('noSite', text));

/** For a value that has to be reported if it is no site. */
export const readRequiredEntry = (text: string, isKnownSite = false): Entry =>
  readEntry(text, isKnownSite) ?? noSite(text);
