import { appProgram, lastAction } from './app.ts';

export const canvasGrid = appProgram({
  name: 'canvas-grid',
  file: 'canvas-grid.jsx',
  packages: { '@glideapps/glide-data-grid': '6.0.3', react: '18.3.1', 'react-dom': '18.3.1' },
  content: '.dvn-scroller',
  hasNoCutText: true,
  views: [
    {
      name: 'grid',
      drag: { on: '.dvn-scroller', from: { x: 100, y: 70 }, by: { x: 250, y: 100 }, result: lastAction },
    },
  ],
});
