import '@shoelace-style/shoelace/dist/themes/light.css';
import '@shoelace-style/shoelace/dist/components/button/button.js';
import '@shoelace-style/shoelace/dist/components/input/input.js';
import '@shoelace-style/shoelace/dist/components/menu/menu.js';
import '@shoelace-style/shoelace/dist/components/menu-item/menu-item.js';
import 'lenis/dist/lenis.css';
import './magazine.css';
import Lenis from 'lenis';
import { longName, longNames } from '../names.ts';
import { drawPage, report } from './controls.js';
import { pictureOf } from './pictures.js';

const htmlOf = (names, draw) => names.map(draw).join('');

const stories = htmlOf(
  longNames(8),
  (name, index) => `<article><img src="${pictureOf(index)}" alt=""><h3 class="cut">${name}</h3></article>`,
);
const topics = htmlOf(longNames(5, 10), (name, index) => `<sl-menu-item value="${index}">${name}</sl-menu-item>`);

drawPage(
  `<div class="shelf" data-lenis-prevent-horizontal>${stories}</div>
  <div class="columns">
    <sl-menu>${topics}</sl-menu>
    <div><sl-button>${longName(16)}</sl-button><sl-input value="${longName(17)}"></sl-input></div>
    <iframe title="Comments"></iframe>
  </div>`,
  {},
);
document.querySelector('sl-menu').addEventListener('sl-select', ({ detail }) => report(`Topic ${detail.item.value}`));
document.querySelector('iframe').srcdoc = `<!doctype html>
  <style>p { font: 14px/1.4 "Liberation Sans"; overflow: hidden; text-overflow: ellipsis; white-space: nowrap }</style>
  ${htmlOf(longNames(5, 20), (name) => `<p class="comment">${name}</p>`)}`;

// With `autoToggle`, it stops for as long as it reads the root's `overflow` as hidden.
new Lenis({ autoRaf: true, autoToggle: true, lerp: 0.3 });
