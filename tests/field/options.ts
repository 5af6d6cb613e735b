import { parseArgs } from 'node:util';
import { LARGE_FONT, PROGRAMS, VARIANTS } from './programs/index.ts';

const BROWSERS = ['chromium', 'firefox'];
const USUAL_PROGRAMS = [...PROGRAMS, LARGE_FONT];

const OPTIONS = {
  chromium: { type: 'boolean' },
  firefox: { type: 'boolean' },
  most: { type: 'string', default: '3' },
  only: { type: 'string', default: '' },
  wait: { type: 'string', default: '12' },
  reading: { type: 'boolean', default: true },
  likeness: { type: 'boolean', default: true },
  wheel: { type: 'boolean', default: true },
  whole: { type: 'boolean' },
  aids: { type: 'boolean' },
  verbose: { type: 'boolean' },
};

function positive(name, text) {
  if (!(Number(text) > 0)) throw new Error(`--${name} needs a number above 0, not "${text}".`);
  return Number(text);
}

function programNamed(name) {
  const all = [...USUAL_PROGRAMS, ...VARIANTS];
  const program = all.find((one) => one.name === name);
  if (program) return program;
  throw new Error(`There is no program "${name}". The programs are: ${all.map((one) => one.name).join(', ')}.`);
}

export function readOptions() {
  const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true, allowNegative: true });
  if (values.aids && values.whole) throw new Error('--aids and --whole are separate runs: give one of them.');
  const kinds = BROWSERS.filter((kind) => values[kind]);
  return {
    ...values,
    programs: positionals.length > 0 ? positionals.map(programNamed) : USUAL_PROGRAMS,
    kinds: kinds.length > 0 ? kinds : BROWSERS.filter((kind) => values[kind] !== false),
    most: values.most === 'all' ? Number.POSITIVE_INFINITY : positive('most', values.most),
    waitMs: positive('wait', values.wait) * 1000,
  };
}
