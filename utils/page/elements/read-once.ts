/**
 * Remembers what was read of an element until the running callback ends, since the page's scripts cannot run before.
 * The extension's own restyling within that callback does not clear it.
 */
export function readOnce<Value>(read: (element: Element) => Value): (element: Element) => Value {
  const known = new Map<Element, Value>();
  return (element) => {
    if (known.has(element)) return known.get(element) as Value;
    if (known.size === 0) void Promise.resolve().then(() => known.clear());
    const value = read(element);
    known.set(element, value);
    return value;
  };
}
