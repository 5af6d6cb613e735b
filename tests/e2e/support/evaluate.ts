/** As `page.$eval`, in one round trip: Firefox takes 100 ms over puppeteer's several. */
export const evaluateOn = (page, selector, read, ...args) =>
  page.evaluate(`(${read})(document.querySelector(${JSON.stringify(selector)}), ...${JSON.stringify(args)})`);

/** As `page.$$eval`, in one round trip. */
export const evaluateOnAll = (page, selector, read) =>
  page.evaluate(`(${read})([...document.querySelectorAll(${JSON.stringify(selector)})])`);

export const afterPaint = (page) =>
  page.evaluate(() => new Promise((painted) => requestAnimationFrame(() => requestAnimationFrame(() => painted()))));
