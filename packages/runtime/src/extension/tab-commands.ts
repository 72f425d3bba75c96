import { chrome } from './chrome.js';

/** The frames of a tab that may take a command, best first. */
const CHOICES = ['focused', 'topInUse', 'drawnFrame', 'top'] as const;
export type FrameChoice = (typeof CHOICES)[number];

/** Every frame of a tab hears these. One that fits `find` answers with a name, by which it alone is then told to `run`. */
export type TabMessage = { find: FrameChoice } | { run: string; frame: number };

/** The name of the frame in which CtrlK would take a command, if it runs in this tab. */
export async function findFrame(tabId: number): Promise<unknown> {
  for (const find of CHOICES) {
    // It rejects where no frame listens.
    const frame = await chrome.tabs.sendMessage(tabId, { find }).catch(() => undefined);
    if (frame) return frame;
  }
  return undefined;
}

/** Says whether CtrlK runs in that tab. */
export async function runInTab(tabId: number, run: string): Promise<boolean> {
  const frame = await findFrame(tabId);
  if (frame) await chrome.tabs.sendMessage(tabId, { run, frame });
  return Boolean(frame);
}
