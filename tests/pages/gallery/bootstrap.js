import 'bootstrap/dist/css/bootstrap.css';
import 'bootstrap';
import { long, rows } from './texts.js';

document.getElementById('root').innerHTML = `
  <div class="row g-4 m-0">
    <div class="col-5 vstack gap-3 flex-grow-0">
      <h4 class="text-truncate m-0">${long('A heading')}</h4>
      <div id="card" class="card"><div class="card-body">
        <h5 class="card-title text-truncate"><a href="#card" class="stretched-link">${long('A card')}</a></h5>
        <p class="card-text text-truncate">${long('Text under a stretched link')}</p>
      </div></div>
      <button class="btn btn-primary text-truncate">${long('A button')}</button>
      <span class="badge text-bg-secondary text-truncate">${long('A badge')}</span>
      <div class="d-flex gap-2"><span class="text-truncate"><b>Ada</b> ${long('wrote')}</span><small>9:41</small></div>
      <input class="form-control" aria-label="Subject" value="${long('A value')}">
      <div class="carousel slide"><div class="carousel-inner">
        ${rows(3)
          .map((row) => `<div class="carousel-item ${row === 1 ? 'active' : ''}">Slide ${row}</div>`)
          .join('')}
      </div></div>
    </div>
    <div class="col-6 vstack gap-3 flex-grow-0">
      <div class="list-group overflow-auto" data-region style="max-height: 200px">
        ${rows(20)
          .map((row) => `<a href="#row" class="list-group-item flex-shrink-0 text-truncate">${long(`Row ${row}`)}</a>`)
          .join('')}
      </div>
      <div id="table" class="table-responsive"><table class="table text-nowrap">
        <tr>${rows(12)
          .map((row) => `<td>Column ${row}</td>`)
          .join('')}</tr>
      </table></div>
    </div>
  </div>`;
window.isReady = true;
