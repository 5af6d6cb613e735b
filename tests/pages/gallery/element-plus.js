import ElementPlus from 'element-plus';
import 'element-plus/dist/index.css';
import { createApp } from 'vue/dist/vue.esm-bundler.js';
import { long, rows } from './texts.js';

const template = `
  <div style="display: flex; gap: 32px; align-items: start">
    <div style="display: grid; grid-template-columns: 280px; gap: 12px">
      <el-text tag="h3" truncated size="large">{{ long('A heading') }}</el-text>
      <el-text truncated><b>Ada</b> {{ long('wrote a message') }}</el-text>
      <el-text line-clamp="2">{{ long('A first sentence').slice(0, -2) }}. {{ long('A second one') }}</el-text>
      <el-select aria-label="Choice" :model-value="1"><el-option :value="1" :label="long('An option')" /></el-select>
      <el-input aria-label="Subject" :model-value="long('A value')" />
      <el-table id="tooltips" :data="[{ name: long('A cell with a tooltip') }]" :show-header="false">
        <el-table-column prop="name" show-overflow-tooltip />
      </el-table>
    </div>
    <el-scrollbar height="200px" style="width: 300px">
      <el-text v-for="row in rows(20)" :key="row" truncated style="display: block; line-height: 32px">{{ long('Row ' + row) }}</el-text>
    </el-scrollbar>
  </div>`;

createApp({ template, methods: { long, rows } }).use(ElementPlus).mount('#root');
document.querySelector('.el-scrollbar:not(.el-table *) .el-scrollbar__wrap').toggleAttribute('data-region');
window.isReady = true;
