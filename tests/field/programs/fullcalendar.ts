import { appProgram, lastAction } from './app.ts';
import { click, shown, wheelOver } from './input.ts';

export const fullCalendar = appProgram({
  name: 'fullcalendar',
  file: 'calendar.js',
  packages: { fullcalendar: '7.1.5', 'temporal-polyfill': '1.0.7' },
  content: '.event',
  async scroll(page) {
    // A month fits the window.
    await click(page, 'button', { text: 'Week' });
    await wheelOver(page, '.event');
  },
  views: [
    {
      name: 'month',
      async show(page) {
        await click(page, 'button', { text: 'Month' });
        await shown(page, '.more');
      },
      click: { on: '.event', result: lastAction },
      drag: { on: '.event', by: { x: 150, y: 0 }, result: lastAction },
    },
    {
      name: 'popover',
      within: '.popover',
      menu: '.popover',
      async show(page) {
        await click(page, 'button', { text: 'Month' });
        await click(page, '.more');
        await shown(page, '.popover .event');
      },
      hide: (page) => click(page, '#filter'),
      click: { on: '.popover .event', result: lastAction, keepsMenu: true },
    },
    {
      name: 'week',
      async show(page) {
        await click(page, 'button', { text: 'Week' });
        await shown(page, '.event');
      },
    },
  ],
});
