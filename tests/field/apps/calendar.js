import { Calendar } from 'fullcalendar';
import dayGrid from 'fullcalendar/daygrid';
import interaction from 'fullcalendar/interaction';
import classic from 'fullcalendar/themes/classic';
import timeGrid from 'fullcalendar/timegrid';
import 'fullcalendar/skeleton.css';
import 'fullcalendar/themes/classic/theme.css';
import 'fullcalendar/themes/classic/palette.css';
import './calendar.css';
import { CHINESE_NAME, longName, longNames } from '../names.ts';
import { drawPage, report } from './controls.js';

const day = (date) => `2026-03-${String(date).padStart(2, '0')}`;

const EVENTS = [
  ...longNames(6).map((title, index) => ({ title, start: day(2 + index * 4) })),
  ...longNames(5, 6).map((title, index) => ({
    title,
    start: `${day(9 + index)}T09:00`,
    end: `${day(9 + index)}T10:30`,
  })),
  ...longNames(6, 11).map((title, index) => ({ title, start: `${day(17)}T1${index}:00` })),
  { title: longName(17), start: day(24), end: day(26) },
  { title: CHINESE_NAME, start: day(27) },
  { title: 'Lunch', start: day(4) },
  { title: 'Call', start: `${day(12)}T13:00` },
];

drawPage('<div id="calendar"></div>', { onFilter: () => calendar.refetchEvents() });
const filter = document.querySelector('#filter');

const calendar = new Calendar(document.querySelector('#calendar'), {
  plugins: [dayGrid, timeGrid, interaction, classic],
  now: day(11),
  height: 620,
  headerToolbar: { start: 'prev,next', center: 'title', end: 'dayGridMonth,timeGridWeek' },
  editable: true,
  dayMaxEvents: 2,
  eventClass: 'event',
  moreLinkClass: 'more',
  popoverClass: 'popover',
  events: async () => EVENTS.filter(({ title }) => title.toLowerCase().includes(filter.value)),
  eventClick: ({ event }) => report(event.title.slice(0, 40)),
  eventDrop: ({ event }) => report(`Moved to ${event.startStr}`),
});
calendar.render();
