/** Takes back one registration. Safe to call twice. */
export type Dispose = () => void;

export function disposeOnce(cleanUp: () => void): Dispose {
  let done = false;
  return () => {
    if (done) return;
    done = true;
    cleanUp();
  };
}

/** Collects clean-ups and runs them, last first. It can be filled again after `end()`. */
export class Lifetime {
  private readonly cleanUps = new Set<Dispose>();

  /** The returned function runs this clean-up early. */
  add(cleanUp: () => void): Dispose {
    const dispose = disposeOnce(() => {
      this.cleanUps.delete(dispose);
      cleanUp();
    });
    this.cleanUps.add(dispose);
    return dispose;
  }

  listen<E extends Event = Event>(
    target: EventTarget,
    type: string,
    handler: (event: E) => void,
    options?: boolean | AddEventListenerOptions,
  ): Dispose {
    target.addEventListener(type, handler as EventListener, options);
    return this.add(() => target.removeEventListener(type, handler as EventListener, options));
  }

  delay(ms: number, task: () => void): Dispose {
    const timer = setTimeout(() => {
      cancel();
      task();
    }, ms);
    const cancel = this.add(() => clearTimeout(timer));
    return cancel;
  }

  /** Returns a function that runs `task` after `ms`, once however often it is called meanwhile. */
  throttle(ms: number, task: () => void): () => void {
    let isDue = false;
    let hasEnded = false;
    this.add(() => (hasEnded = true));
    return () => {
      if (isDue || hasEnded) return;
      isDue = true;
      this.delay(ms, () => {
        isDue = false;
        task();
      });
    };
  }

  /** One failing clean-up does not stop the rest. */
  end(): void {
    for (const dispose of [...this.cleanUps].reverse()) {
      try {
        dispose();
      } catch (error) {
        console.error('[CtrlK] A clean-up failed.', error);
      }
    }
  }
}
