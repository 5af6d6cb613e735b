/** Harm is what the page notices or the user loses with the extension, and never without it. */

/** A list of findings, each with the first place where it was made. */
export function listFindings() {
  const places = new Map();
  return {
    note: (finding, where) => places.has(finding) || places.set(finding, where),
    list: (except = new Set()) =>
      [...places].filter(([finding]) => !except.has(finding)).map(([finding, where]) => `${finding} (at ${where})`),
  };
}

export function watchHarm(twins) {
  const { note, list } = listFindings();
  const usual = new Set();
  return {
    note,
    /** Watches what the pages notice while `act` runs. */
    async during(where, act) {
      // A program's own timer may fire just before the watch in one browser, and during it in the other.
      const [, earlier] = await twins.askBoth('eventsSeen');
      for (const event of earlier) if (/^(attribute|children)/.test(event)) usual.add(event);
      await twins.askBoth('forgetEvents');
      const result = await act();
      await twins.askBoth('noteMovedBoxes');
      const [events, bareEvents] = await twins.askBoth('eventsSeen');
      for (const event of events) note(event, where);
      for (const event of bareEvents) usual.add(event);
      return result;
    },
    /** Takes the pointer away from a text, and watches until all has stopped. */
    async leave(where) {
      if (!(await this.during(where, twins.rest))) note('still plays after the pointer has left', where);
    },
    list: () => [...list(usual), ...twins.newErrors()],
  };
}
