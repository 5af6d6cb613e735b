import '@shoelace-style/shoelace/dist/themes/light.css';
import '@shoelace-style/shoelace/dist/components/button/button.js';
import '@shoelace-style/shoelace/dist/components/input/input.js';
import '@shoelace-style/shoelace/dist/components/menu/menu.js';
import '@shoelace-style/shoelace/dist/components/menu-item/menu-item.js';
import '@shoelace-style/shoelace/dist/components/tag/tag.js';
import { long, rows } from './texts.js';

const root = document.getElementById('root');
root.innerHTML = `
  <style>
    #root { display: grid; grid-template-columns: 300px; gap: 12px }
    sl-button::part(label), sl-tag::part(content) { display: block; overflow: hidden; text-overflow: ellipsis }
    sl-tag::part(base) { max-width: 300px }
  </style>
  <sl-button variant="primary">${long('A button')}</sl-button>
  <sl-tag>${long('A tag')}</sl-tag>
  <sl-input label="Subject" value="${long('A value')}"></sl-input>
  <sl-menu data-region style="max-height: 200px">
    ${rows(20)
      .map((row) => `<sl-menu-item>${long(`Item ${row}`)}</sl-menu-item>`)
      .join('')}
  </sl-menu>`;
Promise.all([...root.querySelectorAll('*')].map((element) => element.updateComplete)).then(() => {
  window.isReady = true;
});
