/** Moves a mirror's copy along a timeline, on the compositor. */
import type { Mirror } from '../../mirror/mirror.ts';
import type { Axis } from '../../page/geometry/axes.ts';
import { onAbort } from '../../page/scheduling/lifetime.ts';
import type { Pacing } from './pacing.ts';
import { carriedOver, keyframesOf } from './timeline.ts';

interface Progress {
  pass: number;
  atMs: number;
  isRunning: boolean;
}

export interface Motion extends Pacing {
  animation: Animation;
  /** How far it has come. Once it has ended, this stays as it was then. */
  progress(): Progress;
  /** A speed of 0 pauses it. */
  drive(speed: number, isLastPass: boolean): void;
}

const timeOf = ({ currentTime }: Animation): number => Number(currentTime ?? 0);

/** It starts paused, at the place that `before` had come to. */
export function createMotion(
  mirror: Mirror,
  axis: Axis,
  pacing: Pacing,
  before: Motion | undefined,
  signal: AbortSignal,
): Motion {
  const { timeline, iterations } = pacing;
  const { passMs, periodPx, stops } = timeline;
  if (periodPx) mirror.repeat(-Math.sign(stops.at(-1)?.shiftPx ?? 0) * periodPx);
  const keyframes = keyframesOf(timeline, (shiftPx) => ({
    transform: `translate${axis.name.toUpperCase()}(${shiftPx}px)`,
  }));
  const animation = mirror.track.animate(keyframes, { duration: passMs, iterations, fill: 'both' });
  animation.pause();
  let carriesOn = false;
  if (before) {
    const { pass, atMs, isRunning } = before.progress();
    animation.currentTime = Math.min(pass, iterations - 1) * passMs + carriedOver(before.timeline, timeline, atMs);
    carriesOn = isRunning;
  }

  let last: Progress | undefined;
  function progress(): Progress {
    const pass = animation.effect?.getComputedTiming().currentIteration ?? 0;
    return last ?? { pass, atMs: timeOf(animation) - pass * passMs, isRunning: animation.playState === 'running' };
  }
  onAbort(signal, () => {
    last = progress();
    // One that runs keeps its removed elements in memory.
    animation.cancel();
  });

  return {
    ...pacing,
    animation,
    progress,
    drive(speed, isLastPass) {
      const atMs = timeOf(animation);
      if (isLastPass) animation.effect?.updateTiming({ iterations: Math.min(progress().pass + 1, iterations) });
      if (speed > 0 && animation.playbackRate !== speed) animation.playbackRate = speed;
      if (speed > 0 && animation.playState === 'paused') {
        // play() would wait a frame for the compositor, and would start a finished text again.
        const nowMs = Number(document.timeline.currentTime);
        if (carriesOn || atMs >= passMs * iterations) animation.startTime = nowMs - atMs / speed;
        else animation.play();
      } else if (speed === 0 && animation.playState === 'running') {
        animation.pause();
        // Setting the time makes the pause take effect now, not at the next frame.
        animation.currentTime = atMs;
      }
      carriesOn = false;
    },
  };
}
