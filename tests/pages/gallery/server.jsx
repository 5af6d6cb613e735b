import { createCache, extractStyle, StyleProvider } from '@ant-design/cssinjs';
import { renderToString } from 'react-dom/server';
import { App as Antd } from './antd.jsx';
import { App as Mui } from './mui.jsx';

export function renderOnServer() {
  const cache = createCache();
  const antd = renderToString(
    <StyleProvider cache={cache}>
      <Antd />
    </StyleProvider>,
  );
  return { mui: { body: renderToString(<Mui />) }, antd: { head: extractStyle(cache), body: antd } };
}
