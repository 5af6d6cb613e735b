// npm run field [-- PROGRAM ... OPTION ...]: uses real programs with the built extension. See README.md beside this file.
import { screenshot } from '../e2e/support/pixels.ts';
import { reportAids, tryAids } from './aids.ts';
import { judge } from './judge.ts';
import { readOptions } from './options.ts';
import { COLUMNS, report } from './report.ts';
import { SHEETS, saveSheet } from './sheet.ts';
import { printTable } from './table.ts';
import { openTwins, startBrowsers } from './twins.ts';
import { tryWholeTitles } from './whole.ts';
import { reportWhole, WHOLE_COLUMNS } from './whole-report.ts';

const results = [];

function modeOf({ aids, whole }) {
  if (aids) return { run: tryAids, report: reportAids };
  if (whole) return { run: tryWholeTitles, report: reportWhole, columns: WHOLE_COLUMNS };
  return { run: judge, report, columns: COLUMNS };
}

function fail(error) {
  console.error(`  failed: ${error.message}`);
  process.exitCode = 1;
}

async function runOne(browsers, program, url, options) {
  const { kind, bareBrowser } = browsers;
  const sheet = `${program.name}-${kind}`;
  const twins = await openTwins(browsers, program, url);
  try {
    await twins.open();
    options.progress('opened');
    const mode = modeOf(options);
    const result = await mode.run(twins, program, options);
    options.progress('used');
    results.push({ name: program.name, kind, ...result });
    for (const finding of result.harm) console.log(`  harm: ${finding}`);
    if (result.harm.length > 0) process.exitCode = 1;
    await mode.report(result, sheet, options, bareBrowser);
  } catch (error) {
    fail(error);
    const images = await twins.both((page) => screenshot(page));
    await saveSheet(bareBrowser, `${sheet}-failed`, [{ caption: 'With the extension, and without', images }]);
  } finally {
    await twins.close();
  }
}

async function runAllIn(browsers, programs, servers, options) {
  const { kind } = browsers;
  try {
    for (const program of programs) {
      const startMs = performance.now();
      const progress = (step) =>
        options.verbose && console.log(`  ${step} at ${Math.round((performance.now() - startMs) / 1000)} s`);
      console.log(`${program.name} in ${kind}`);
      await runOne(browsers, program, servers.get(program).url, { ...options, progress }).catch(fail);
      progress('done');
    }
  } finally {
    await browsers.close();
  }
}

// Each server and browser adds a listener for the exit.
process.setMaxListeners(0);
// Servers, browsers and scratch folders go when the process exits.
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));

try {
  const options = readOptions();
  for (const program of options.programs) program.install();
  const servers = new Map(await Promise.all(options.programs.map(async (program) => [program, await program.start()])));
  for (const kind of options.kinds) {
    for (const [fontPx, programs] of Map.groupBy(options.programs, ({ leastFontPx = 0 }) => leastFontPx))
      await runAllIn(await startBrowsers(kind, fontPx), programs, servers, options);
  }
  const { columns } = modeOf(options);
  if (columns && results.length > 0) printTable(results, columns);
  console.log(`\nThe screenshots are in ${SHEETS}.`);
} catch (error) {
  fail(error);
}
process.exit();
