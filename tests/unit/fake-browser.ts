/** The extension APIs that the worker uses, in memory. Like Firefox for Android, it has no commands, menus or windows. */

function event() {
  const listeners = [];
  return {
    listeners,
    addListener: (listener) => listeners.push(listener),
    fire: (...args) => Promise.all(listeners.map((listener) => listener(...args))),
  };
}

function area() {
  return {
    items: {},
    async get(key) {
      return structuredClone(key === null ? this.items : { [key]: this.items[key] });
    },
    async set(values) {
      Object.assign(this.items, structuredClone(values));
    },
    async remove(keys) {
      for (const key of [keys].flat()) delete this.items[key];
    },
  };
}

export const tabs = [];
/** The registered content scripts, and the user style sheets in force. */
export const scripts = [];
export const sheets = [];

export const browser = {
  runtime: {
    onMessage: event(),
    onInstalled: event(),
    onStartup: event(),
    getURL: (path) => `moz-extension://id${path}`,
  },
  permissions: { onAdded: event() },
  storage: { onChanged: event(), local: area(), sync: area(), session: area() },
  action: { setIcon: async () => {}, setTitle: async () => {} },
  i18n: { getMessage: (key) => key },
  scripting: {
    getRegisteredContentScripts: async () => scripts,
    registerContentScripts: async (added) => void scripts.push(...added),
    updateContentScripts: async ([changed]) => void Object.assign(scripts[0], changed),
    unregisterContentScripts: async () => void scripts.splice(0),
    insertCSS: async ({ css }) => void sheets.push(css),
    removeCSS: async ({ css }) => void sheets.splice(sheets.indexOf(css), 1),
  },
  tabs: {
    onRemoved: event(),
    query: async ({ active }) => tabs.filter((tab) => !active || tab.active),
    get: async (id) => tabs.find((tab) => tab.id === id),
    create: async (tab) => tabs.push(tab),
    sendMessage: async () => true,
  },
};

export function clearBrowser() {
  for (const list of [tabs, scripts, sheets]) list.splice(0);
  for (const name of ['local', 'sync', 'session']) browser.storage[name].items = {};
}

/** The sender of a message from a tab's top page, and from the options in a tab. */
export const pageIn = (tab) => ({ tab, url: tab.url, frameId: 0 });
export const optionsIn = (incognito) => ({ tab: { id: 99, incognito }, url: browser.runtime.getURL('/options.html') });
