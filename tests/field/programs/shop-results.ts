import { appProgram, REACT } from './app.ts';

export const shopResults = appProgram({
  name: 'shop-results',
  file: 'results.jsx',
  packages: { antd: '6.7.4', ...REACT },
  content: '.result',
  titles: '.title, .ant-card-meta-title',
  views: [{ name: 'results', click: { on: '.title', result: (page) => page.evaluate(() => location.hash) } }],
});
