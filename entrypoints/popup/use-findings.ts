import { useEffect, useRef, useState } from 'preact/hooks';
import browser from 'webextension-polyfill';
import type { FrameFindings, PlayRequest } from '../../utils/extension/messages.ts';

/** A page that has just been switched needs a moment to scan itself, and a new frame starts later still. */
const ASK_AT_MS = [0, 300, 1600];

interface Findings {
  frames: FrameFindings[];
  isUnreachable: boolean;
  /** Scrolls one of the frames' cut texts on the page. */
  play(id: string): void;
}

/** Asks each frame of a tab what it has found. The answers to a later question replace those to an earlier one. */
export function useFindings(tabId: number): Findings {
  const [answers, setAnswers] = useState<FrameFindings[][]>([]);
  const [isUnreachable, setUnreachable] = useState(false);
  const ports = useRef(new Set<browser.Runtime.Port>()).current;

  useEffect(() => {
    function ask(round: number): void {
      // Each frame answers a port's name once.
      const port = browser.tabs.connect(tabId, { name: `${Math.random()}` });
      ports.add(port);
      setUnreachable(false);
      port.onMessage.addListener((frame) =>
        setAnswers((earlier) => earlier.with(round, [...(earlier[round] ?? []), frame as FrameFindings])),
      );
      port.onDisconnect.addListener(({ error = browser.runtime.lastError }) => {
        ports.delete(port);
        if (error) setUnreachable(true);
      });
    }
    setAnswers(ASK_AT_MS.map(() => []));
    const timers = ASK_AT_MS.map((atMs, round) => setTimeout(() => ask(round), atMs));
    return () => {
      for (const timer of timers) clearTimeout(timer);
      for (const port of ports) port.disconnect();
      ports.clear();
    };
  }, [tabId, ports]);

  return {
    frames: answers.findLast((frames) => frames.length > 0) ?? [],
    isUnreachable,
    play(id) {
      for (const port of ports) port.postMessage({ play: id } satisfies PlayRequest);
    },
  };
}
