/** Runs a function in Firefox's own window, which WebDriver reaches with `--remote-allow-system-access`. */
export async function inBrowserWindow({ connection }, run, ...args) {
  const { contexts } = (await connection.send('browsingContext.getTree', { 'moz:scope': 'chrome' })).result;
  const expression = `(${run})(...${JSON.stringify(args)})`;
  const target = { context: contexts[0].context };
  const { result } = await connection.send('script.evaluate', { expression, target, awaitPromise: true });
  if (result.type === 'exception') throw new Error(`Firefox's own window failed: ${result.exceptionDetails.text}`);
}
