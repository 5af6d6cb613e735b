/** Which settings have no effect with the other choices, and which choice that is due to. Pure. */
import { AID_KEYS, type AidKey } from './aid-keys.ts';
import { regionsKeyOf } from './aid-regions.ts';
import type { SettingKey, Settings } from './schema.ts';

/** The settings of each aid, without the one that says where it applies. */
const AID_OPTIONS: Partial<Record<AidKey, SettingKey[]>> = {
  fadeEdges: ['fadeStrength'],
  snapToItems: ['snapBy'],
  startPosition: ['startAt'],
  keepClear: ['clearance', 'clearStartPx', 'clearEndPx'],
};

export const optionsOf = (aid: AidKey): SettingKey[] => [regionsKeyOf(aid) ?? [], AID_OPTIONS[aid] ?? []].flat();

export const REGION_OPTIONS: SettingKey[] = ['stillSideways', 'stillPage', 'hideDeadScrollbars', 'wobblePx'];

export const FINER_MOTION: SettingKey[] = [
  'pace',
  'gapPx',
  'direction',
  'endless',
  'passes',
  'pauseMs',
  'easing',
  'fadeText',
  'reducedMotion',
];

const MOTION: SettingKey[] = ['trigger', 'rate', 'durationMs', 'speedUp', 'maxWaitMs', ...FINER_MOTION];

type Need = [keys: SettingKey[], cause: SettingKey, isMet: (settings: Settings) => boolean];

/** The first need that is not met is the one to name. */
const NEEDS: Need[] = [
  [['style', 'delayMs', 'unfoldKey', ...MOTION], 'marquee', ({ marquee }) => marquee],
  [MOTION, 'style', ({ style }) => style !== 'card'],
  [['gapPx'], 'style', ({ style }) => style === 'loop'],
  [['endless'], 'style', ({ style }) => style !== 'slide'],
  [['rate', 'speedUp', 'maxWaitMs'], 'pace', ({ pace }) => pace === 'rate'],
  [['durationMs'], 'pace', ({ pace }) => pace === 'duration'],
  [['maxWaitMs'], 'speedUp', ({ speedUp }) => speedUp],
  [['passes'], 'endless', ({ endless, trigger, style }) => !endless || trigger === 'titles' || style === 'slide'],
  [REGION_OPTIONS, 'overscroll', ({ overscroll }) => overscroll],
  ...AID_KEYS.map((aid): Need => [optionsOf(aid), aid, (settings) => settings[aid]]),
  [['clearStartPx', 'clearEndPx'], 'clearance', ({ clearance }) => clearance === 'manual'],
];

/** The setting whose value leaves `key` without effect, if there is one. */
export const overruledBy = (key: SettingKey, settings: Settings): SettingKey | undefined =>
  NEEDS.find(([keys, , isMet]) => keys.includes(key) && !isMet(settings))?.[1];

export const inEffect = (keys: SettingKey[], settings: Settings): SettingKey[] =>
  keys.filter((key) => !overruledBy(key, settings));
