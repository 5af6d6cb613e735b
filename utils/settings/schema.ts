interface Switch {
  kind: 'switch';
  default: boolean;
}

export interface Amount {
  kind: 'amount';
  default: number;
  min: number;
  max: number;
  /** The smallest difference that the setting tells apart. */
  step: number;
}

interface Choice<Option extends string = string> {
  kind: 'choice';
  default: Option;
  options: readonly Option[];
}

export type Field = Switch | Amount | Choice;

const toggle = (on: boolean): Switch => ({ kind: 'switch', default: on });

const amount = (value: number, min: number, max: number, step = 1): Amount => ({
  kind: 'amount',
  default: value,
  min,
  max,
  step,
});

/** The first option is the default. */
const choice = <const Option extends string>(...options: [Option, ...Option[]]): Choice<Option> => ({
  kind: 'choice',
  default: options[0],
  options,
});

/** Where an aid applies: in the regions that its own rule picks, or in all. */
const aidRegions = (): Choice<'suitable' | 'every'> => choice('suitable', 'every');

/** Every setting, declared once. Keys and options are stored and exported: add to them, never rename. */
export const FIELDS = {
  marquee: toggle(true),
  trigger: choice('titles', 'hover', 'visible'),
  style: choice('loop', 'bounce', 'slide', 'card'),
  pace: choice('rate', 'duration'),
  /** In px/s. */
  rate: amount(30, 5, 300, 0.1),
  durationMs: amount(6000, 500, 60_000),
  /** A text that would outlast `maxWaitMs` at the rate goes faster. */
  speedUp: toggle(true),
  /** The longest wait for a text's end. */
  maxWaitMs: amount(3000, 1000, 60_000),
  delayMs: amount(200, 0, 10_000),
  gapPx: amount(20, 0, 400),
  direction: choice('reading', 'left', 'right'),
  /** Hovered and focused text, and "Everything in view", keep going. Titles that play unasked always stop after `passes`. */
  endless: toggle(true),
  passes: amount(1, 1, 100),
  pauseMs: amount(0, 0, 10_000),
  easing: choice('linear', 'eased'),
  fadeText: toggle(false),
  /** What hover and focus give under prefers-reduced-motion. */
  reducedMotion: choice('card', 'motion'),
  /** A tap of this key unfolds a text, and holding it speeds the text up. */
  unfoldKey: choice('shift', 'ctrl', 'none'),

  wholeTitles: toggle(false),

  overscroll: toggle(true),
  wobblePx: amount(2, 0, 8),
  stillSideways: toggle(true),
  stillPage: toggle(true),
  hideDeadScrollbars: toggle(true),

  flashScrollbars: toggle(false),
  flashScrollbarsIn: aidRegions(),
  fadeEdges: toggle(false),
  fadeEdgesIn: aidRegions(),
  fadeStrength: choice('edges', 'items'),
  snapToItems: toggle(false),
  snapToItemsIn: aidRegions(),
  snapBy: choice('item', 'page'),
  startPosition: toggle(false),
  startPositionIn: aidRegions(),
  startAt: choice('end', 'center', 'start'),
  keepClear: toggle(false),
  keepClearIn: aidRegions(),
  clearance: choice('measured', 'manual'),
  clearStartPx: amount(0, 0, 500),
  clearEndPx: amount(0, 0, 500),
  unclip: toggle(false),
  unclipIn: aidRegions(),
  keepInside: toggle(false),
} satisfies Record<string, Field>;

/** These hold for the extension as a whole. A site rule has its own `enabled`. */
export const GLOBAL_FIELDS = {
  enabled: toggle(true),
  /** What a site without a rule gets. */
  mode: choice('on', 'off'),
  ...FIELDS,
};

type ValuesOf<Fields extends Record<string, Field>> = { [Key in keyof Fields]: Fields[Key]['default'] };

export type Settings = ValuesOf<typeof FIELDS>;
export type SettingKey = keyof Settings;
export type GlobalSettings = ValuesOf<typeof GLOBAL_FIELDS>;
export type GlobalKey = keyof GlobalSettings;

export const RULE_FIELDS = { enabled: GLOBAL_FIELDS.enabled, ...FIELDS };

/** What a site rule overrides. */
export type Rule = Partial<ValuesOf<typeof RULE_FIELDS>> & { exclusions?: string[] };

/** `null` takes an override away. */
export type RulePatch = { [Key in keyof Rule]?: Rule[Key] | null };

export const DEFAULTS = Object.fromEntries(
  Object.entries(GLOBAL_FIELDS).map(([key, field]) => [key, field.default]),
) as GlobalSettings;

export const LIMITS = {
  rules: 20_000,
  fileBytes: 5 * 1024 * 1024,
  /** The lines of a list that are not blank, and those that an import skips or changes. */
  lines: 100_000,
  notes: 20_000,
  siteChars: 500,
  exclusions: 100,
  selectorChars: 500,
};

/** What is in effect on one page. */
export interface PageConfig {
  settings: Settings;
  /** Selectors of elements whose text never scrolls. */
  exclusions: string[];
  /** All motion is held, by the `pause-all` command. */
  paused: boolean;
}
