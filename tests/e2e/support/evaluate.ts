/** As `page.$eval`, in one round trip: Firefox takes 100 ms over puppeteer's several. */
export const evaluateOn = (page, selector, read, ...args) =>
  page.evaluate(`(${read})(document.querySelector(${JSON.stringify(selector)}), ...${JSON.stringify(args)})`);
