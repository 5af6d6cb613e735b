/** Fills the extension's messages. It takes the `i18n` API as an argument, since content scripts do without the polyfill. */

interface I18n {
  getMessage(key: string, details?: string[]): string;
  getUILanguage(): string;
}

const RIGHT_TO_LEFT_SCRIPTS = /^(Arab|Hebr|Thaa|Nkoo|Syrc|Adlm|Rohg)$/;
/** Between these, a text takes its direction from its own first letter. */
const ISOLATE = { start: '\u2068', end: '\u2069' };

/** The language of the messages in use, which is English where there are none in the browser's language. */
export const languageOf = (i18n: I18n): string => i18n.getMessage('language');

export const directionOf = (language: string): 'ltr' | 'rtl' =>
  RIGHT_TO_LEFT_SCRIPTS.test(new Intl.Locale(language).maximize().script ?? '') ? 'rtl' : 'ltr';

/** The browser's region counts where it has the messages' language: Mexico writes 0.5, and Spain 0,5. */
export function formatNumber(i18n: I18n, number: number): string {
  const ours = new Intl.Locale(languageOf(i18n));
  const browsers = new Intl.Locale(i18n.getUILanguage());
  return number.toLocaleString(browsers.language === ours.language ? browsers : ours);
}

function formatDetail(i18n: I18n, detail: unknown): string {
  if (typeof detail === 'number') return formatNumber(i18n, detail);
  const text = String(detail);
  // A right-to-left sentence reorders the parts of an address such as 10.0.0.1/docs, unless that is isolated.
  // A filled message is not isolated again: it may have no letter outside its own isolates to take a direction from.
  if (directionOf(languageOf(i18n)) === 'ltr' || text.includes(ISOLATE.start)) return text;
  return ISOLATE.start + text + ISOLATE.end;
}

/** The browsers have no plural forms, so a message with a count has to be right for any number. */
export const translate = (i18n: I18n, key: string, ...details: unknown[]): string =>
  i18n.getMessage(
    key,
    details.map((detail) => formatDetail(i18n, detail)),
  );

/** A number as it is typed with an Arabic or a Persian keyboard, in the signs that settings are read in. */
export const withLatinDigits = (typed: string): string =>
  typed
    .normalize('NFKC')
    .replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(/[٫،]/g, ',')
    .replace(/[٬\p{Bidi_Control}]/gu, '')
    .trim();
