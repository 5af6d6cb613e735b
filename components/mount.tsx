import { type ComponentChild, render } from 'preact';
import browser from 'webextension-polyfill';
import { t } from '../utils/extension/text.ts';
import { directionOf, languageOf } from '../utils/extension/translate.ts';
import './theme.css';

/** Draws one of the extension's pages, in the browser's language. */
export function mount(page: ComponentChild, titleKey: string): void {
  const language = languageOf(browser.i18n);
  document.documentElement.lang = language;
  document.documentElement.dir = directionOf(language);
  document.title = t(titleKey);
  render(page, document.body);
}
