/** The site syntax: `host[:port][/path]`, or `file://[/path]` for local files. */
import { Problem } from './problem.ts';
import { LIMITS } from './schema.ts';

export const FILES = 'file://';

const DEFAULT_PORTS: Record<string, string> = { 'http:': '80', 'https:': '443' };
const IPV4 = /^\d+\.\d+\.\d+\.\d+$/;
const HOST = /^(\[[\da-f:.]+\]|[a-z\d_]([a-z\d_-]*)(\.[a-z\d_-]+)*)$/;

export interface Place {
  /** `file://` for a local file. */
  host: string;
  port: string;
  path: string;
}

const cleanPath = (pathname: string): string => pathname.toLowerCase().replace(/(?<![/*])[/*]+$/, '');

/** Where a page is, or `undefined` for one that no rule can name. */
export function placeOf(address: string | undefined): Place | undefined {
  const url = URL.parse(address?.replace(/^blob:/, '') ?? '');
  if (url?.protocol === 'file:') return { host: FILES, port: '', path: cleanPath(url.pathname) };
  const defaultPort = url && DEFAULT_PORTS[url.protocol];
  if (!url || !defaultPort) return undefined;
  return { host: url.hostname.replace(/\.$/, ''), port: url.port || defaultPort, path: cleanPath(url.pathname) };
}

/** The first page of a stored site. */
export const placeOfSite = (site: string): Place | undefined =>
  placeOf(site.startsWith(FILES) ? site : `https://${site}`);

/** The site that the popup offers for a page: its host, with the port if that is not the usual one. */
export const siteOf = ({ host, port }: Place): string => (/^(80|443|)$/.test(port) ? host : `${host}:${port}`);

/** Turns what people paste into the one spelling that is stored. */
export function parseSite(typed: string): string {
  if (typed.length > LIMITS.siteChars * 10) throw new Problem('siteTooLong', LIMITS.siteChars);
  const text = typed
    .replace(/[\u200b-\u200f\u2060\ufeff]/g, '')
    .trim()
    .replace(/^["'“‘<]\s*(.*?)\s*["'”’>]$/, '$1');
  if (!text) throw new Problem('emptySite');
  const site = /^file:/i.test(text) ? FILES + (placeOf(text)?.path ?? '') : parseWebSite(text);
  if (site.length > LIMITS.siteChars) throw new Problem('siteTooLong', LIMITS.siteChars);
  return site;
}

function parseWebSite(text: string): string {
  const [, scheme, authority = '', rest = ''] = /^(?:([a-z*][a-z\d+.-]*):\/\/)?([^/\\?#]*)(.*)$/is.exec(text) ?? [];
  if (scheme && !/^(https?|\*)$/i.test(scheme)) throw new Problem('siteScheme', scheme);
  const address = (scheme ? authority.replace(/^.*@/, '') : authority).normalize('NFKC').replace(/^\*?\./, '');
  const isBareIpv6 = /^[\da-f]*:[\da-f]*:[\da-f:.]*$/i.test(address);
  const [, name = '', port] = /^(.*?)(?::(\d+))?$/s.exec(isBareIpv6 ? `[${address}]` : address) ?? [];
  const host = /[\s@:]/.test(name.replace(/^\[.*\]$/, '')) ? undefined : placeOf(`http://${name}`)?.host;
  // The URL parser reads "42" and "0x7f.1" as addresses, which nobody means.
  const isMisread = host && IPV4.test(host) && host !== name.replace(/\.$/, '');
  const isBadPort = port !== undefined && (Number(port) < 1 || Number(port) > 65_535);
  if (!host || !HOST.test(host) || host.length > 253 || isMisread || isBadPort) throw new Problem('notSite', text);
  const portText = port && String(Number(port));
  const isPortImplied = !portText || portText === DEFAULT_PORTS[`${scheme?.toLowerCase()}:`];
  return `${host}${isPortImplied ? '' : `:${portText}`}${placeOf(`http://host${rest}`)?.path ?? ''}`;
}

export const isIpAddress = (host: string): boolean => IPV4.test(host) || host.startsWith('[');

/** A host and the domains above it, the widest first. */
export function hostsOf({ host }: Place): string[] {
  if (isIpAddress(host) || host === FILES) return [host];
  const labels = host.split('.');
  return labels.map((_, index) => labels.slice(index).join('.')).reverse();
}

/** Every site that would cover a place, from the least to the most specific: by host, then path, then port. */
export function sitesCovering(place: Place): string[] {
  const segments = place.path.slice(0, LIMITS.siteChars + 1).split('/');
  const paths = segments.map((_, index) => segments.slice(0, index + 1).join('/'));
  const ports = place.port ? ['', `:${place.port}`] : [''];
  return hostsOf(place).flatMap((host) => paths.flatMap((path) => ports.map((port) => host + port + path)));
}
