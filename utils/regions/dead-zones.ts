/** A dead zone is a box that fits, and keeps the wheel from the page by its `overscroll-behavior`. */

/** The first versions that obey `overscroll-behavior` on a box with nothing to scroll. No feature test can detect this. */
const FIRST_VERSIONS = { Chrome: 144, Firefox: 150 };

/** A browser that names no version is taken to be a recent one. */
export function browserHasDeadZones(userAgent: string = navigator.userAgent): boolean {
  const [, name, version] = /(Chrome|Firefox)\/(\d+)/.exec(userAgent) ?? [];
  return name === undefined || Number(version) >= FIRST_VERSIONS[name as keyof typeof FIRST_VERSIONS];
}
