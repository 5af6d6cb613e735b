/** The messages between the background worker, the pages' scripts and the extension's own pages. */
import type { Claim, Jump } from '../scrolling/commands.ts';
import type { Split, Write } from '../settings/private.ts';
import type { ProblemFacts } from '../settings/problem.ts';
import type { PageConfig, Rule } from '../settings/schema.ts';
import type { WholeTitlesRequest } from './whole-titles-messages.ts';

/** The worker takes a page's address from the sender. Only a blank window, which has none, names its opener. */
export type FromPage =
  | { type: 'get-config' | 'page-changed'; openerUrl?: string }
  | { type: 'inject' }
  | WholeTitlesRequest
  | { type: 'stop' | 'unfold' | 'typing' };

export type FromUi =
  | Write
  | { type: 'get-address'; tabId: number }
  | { type: 'set-site'; tabId: number; scope?: string; values: Rule }
  | { type: 'pause'; isPaused: boolean }
  | { type: 'jump'; tabId: number; jump: Jump };

export interface ConfigMessage {
  type: 'config';
  /** `null` where Fitscroll is off. */
  config: PageConfig | null;
  dependsOnPath: boolean;
}

/** The result of "Never scroll this". */
export type ExclusionOutcome = 'done' | 'nothing' | 'failed';

export type ToPage =
  | ConfigMessage
  | { type: 'ping' | 'play-visible' | 'stop' | 'unfold' | 'typing' | 'outline' | 'describe-menu-target' }
  | { type: 'show-outcome'; outcome: ExclusionOutcome }
  | { type: 'jump'; jump: Jump; claim: Claim };

export type EditResult = { undo: Split; problem?: undefined } | { problem: ProblemFacts };

/** Each frame posts its own on a port that the popup opens. */
export interface FrameFindings {
  /** The cut texts in view, whole. */
  cutTexts: { id: string; text: string }[];
  stoppedRegions: number;
  /** Only where whole titles are on. */
  wholeTitles?: { expandedCount: number; cutCount: number };
}

/** The popup posts this on the same port, and the frame that gave the id plays that text. */
export interface PlayRequest {
  play: string;
}
