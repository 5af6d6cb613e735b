/** The messages between the background worker, the pages' scripts and the extension's own pages. */
import type { Claim, Jump } from '../scrolling/commands.ts';
import type { Edit } from '../settings/edits.ts';
import type { ProblemFacts } from '../settings/problem.ts';
import type { Changes } from '../settings/records.ts';
import type { PageConfig, Rule } from '../settings/schema.ts';
import type { Counts } from '../whole-titles/counts.ts';
import type { WholeTitlesRequest } from './whole-titles-messages.ts';

/** A top page gives its own address. A frame gives none, and follows its tab's. */
export type FromPage =
  | { type: 'get-config'; url?: string }
  | { type: 'page-changed'; url: string }
  | { type: 'inject' }
  | WholeTitlesRequest
  | { type: 'stop' | 'unfold' };

export type FromUi =
  | Edit
  | { type: 'get-address'; tabId: number }
  | { type: 'set-site'; tabId: number; scope?: string; values: Rule }
  | { type: 'keep'; sites: string[] }
  | { type: 'pause'; isPaused: boolean }
  | { type: 'jump'; tabId: number; jump: Jump };

export interface ConfigMessage {
  type: 'config';
  /** `null` where Fitscroll is off. */
  config: PageConfig | null;
  dependsOnPath: boolean;
}

/** What "Never scroll this" has come to. */
export type ExclusionOutcome = 'done' | 'nothing' | 'failed';

export type ToPage =
  | ConfigMessage
  | { type: 'ping' | 'play-visible' | 'stop' | 'unfold' | 'outline' | 'describe-menu-target' }
  | { type: 'show-outcome'; outcome: ExclusionOutcome }
  | { type: 'jump'; jump: Jump; claim: Claim };

export type EditResult = { undo: Changes; problem?: undefined } | { problem: ProblemFacts };

/** Each frame posts its own on a port that the popup opens. */
export interface FrameFindings {
  /** The cut texts in view, whole. */
  cutTexts: { id: string; text: string }[];
  stoppedRegions: number;
  /** Only where whole titles are on. */
  wholeTitles?: Counts;
}

/** The popup posts this on the same port, and the frame that gave the id plays that text. */
export interface PlayRequest {
  play: string;
}
