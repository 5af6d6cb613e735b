import { appProgram, lastAction, REACT } from './app.ts';

export const videoGrid = appProgram({
  name: 'video-grid',
  file: 'videos.jsx',
  packages: { '@emotion/react': '11.14.0', '@emotion/styled': '11.14.1', '@mui/material': '9.6.0', ...REACT },
  content: '.video',
  titles: 'h3',
  wheel: { over: ['.shelf'] },
  views: [{ name: 'grid', click: { on: '.video h3', result: lastAction } }],
});
