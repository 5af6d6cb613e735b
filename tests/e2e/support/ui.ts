/** Finds controls as a person does, by the words on them. */

import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { evaluateOn } from './evaluate.ts';
import { until } from './seeing.ts';

const AXE = readFileSync('node_modules/axe-core/axe.min.js', 'utf8');

function find(name) {
  const nameOf = (node) => node.ariaLabel ?? node.labels?.[0]?.textContent ?? node.textContent;
  return [...document.querySelectorAll('input,select,textarea,button,a')].findLast((node) => nameOf(node) === name);
}

/** Opens the fold that the control is in. */
export async function control(page, name) {
  await until(() => page.evaluate(`Boolean((${find})(${JSON.stringify(name)}))`), `a control named "${name}"`).toBe(
    true,
  );
  const handle = await page.evaluateHandle(find, name);
  await handle.evaluate((node) => {
    node.closest('details:not([open])')?.querySelector('summary').click();
    node.scrollIntoView({ block: 'center' });
  });
  return handle;
}

export async function press(page, name) {
  const { x, y, width, height } = await (await control(page, name)).evaluate(async (node) => {
    // A preview that has just appeared takes the focus, which scrolls the page.
    for (const _ of [1, 2]) await new Promise(requestAnimationFrame);
    node.scrollIntoView({ block: 'center' });
    return node.getBoundingClientRect().toJSON();
  });
  await page.mouse.click(x + width / 2, y + height / 2);
}

export async function fill(page, name, text) {
  await (await control(page, name)).evaluate((field) => {
    field.focus();
    field.select();
  });
  await page.keyboard.type(text);
}

export const choose = async (page, name, value) => (await control(page, name)).select(value);

export const readControl = async (page, name) =>
  (await control(page, name)).evaluate((node) => (node.type === 'checkbox' ? node.checked : node.value));

export const labelsOn = (page) =>
  page.evaluate(() =>
    [...document.querySelectorAll('main label')]
      .filter((label) => label.checkVisibility())
      .map((label) => label.textContent),
  );

export const untilText = (page, selector = 'body') =>
  until(() => evaluateOn(page, selector, (node) => node.textContent).catch(() => ''));

export async function expectAccessible(page, onlyRules) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(AXE);
  const violations = await page.evaluate(
    async (runOnly) =>
      (await window.axe.run({ resultTypes: ['violations'], ...(runOnly && { runOnly }) })).violations.map(
        ({ id, nodes }) => `${id}: ${nodes[0].html}`,
      ),
    onlyRules,
  );
  expect(violations).toEqual([]);
}

/** Presses the button, and pastes what it has put on the clipboard. */
export async function copiedDetails(page) {
  await press(page, 'Copy details for a bug report');
  await untilText(page, '.report').toContain('This is now on the clipboard.');
  const field = await page.evaluateHandle(() => document.body.appendChild(document.createElement('textarea')));
  await field.evaluate((node) => node.focus());
  const modifier = process.platform === 'darwin' ? 'Meta' : 'Control';
  await page.keyboard.down(modifier);
  await page.keyboard.press('v', { commands: ['Paste'] });
  await page.keyboard.up(modifier);
  return field.evaluate((node) => node.value);
}
