import { render } from 'preact';
import { unlessOdd } from '../../dom/odd-elements.js';
import { detach } from '../../dom/tree.js';
import { scaleOf } from '../../dom/visibility.js';
import type { Context } from '../../instance/context.js';
import type { Lifetime } from '../../kernel/lifetime.js';
import { readKey } from '../../keys/match.js';
import { placeInSight } from '../../page/in-sight.js';
import { assignLabels } from './labels.js';
import { placeHints, type Hinted } from './placing.js';

const STYLES = `
.hint {
  position: fixed; border: 1px solid #0008; border-radius: 4px; text-align: center; white-space: nowrap; direction: ltr;
  background: var(--ctrlk-hint-background, #ffe36e); color: var(--ctrlk-hint-text, #1a1c23); font-size: 11px; font-weight: 700; line-height: 13px; text-transform: uppercase;
}
.hint.small { border-radius: 2px; font: 700 9.9px/10px monospace; }
.hint > span { font-weight: 400; }
`;

/** The letters on the elements in sight, and what has been typed of them. */
export class HintMarks {
  private labels = new Map<HTMLElement, string>();
  private typed = '';
  private readonly holder = document.createElement('div');

  constructor(
    private readonly context: Context,
    lifetime: Lifetime,
  ) {
    const { holder } = this;
    holder.setAttribute('aria-hidden', 'true');
    context.ui.addStyles(STYLES);
    context.ui.layer().append(holder);
    lifetime.add(() => {
      render(null, holder);
      detach(holder);
    });
  }

  /** Returns how many are in sight. */
  draw(elements: HTMLElement[]): number {
    const { holder } = this;
    const places = new Map(
      elements.map((element) => [element, unlessOdd(element, () => placeInSight(element))]),
    );
    this.labels = assignLabels(
      elements.filter((element) => places.get(element)),
      this.labels,
    );
    const { typed } = this;
    const scale = scaleOf(holder.parentElement as HTMLElement);
    const hinted = Array.from(this.labels, ([element, label]) => ({
      element,
      label,
      box: places.get(element) as DOMRect,
    }));
    const hints = placeHints(hinted).map(({ box: { left, top, width }, isSmall }, at) => {
      const { label } = hinted[at] as Hinted;
      return (
        label.startsWith(typed) && (
          <span
            key={label}
            class={isSmall ? 'hint small' : 'hint'}
            part="hint"
            style={{ left: `${left / scale}px`, top: `${top / scale}px`, minWidth: `${width}px` }}
          >
            <span>{typed}</span>
            {label.slice(typed.length)}
          </span>
        )
      );
    });
    render(hints, holder);
    return hinted.length;
  }

  /** Takes every character, and gives the element once its label is complete. Keys that scroll, and shortcuts, pass. */
  hear(event: KeyboardEvent): HTMLElement | boolean {
    const isCharacter = [...(event.key ?? '')].length === 1 || event.key === 'Process';
    if (
      event.ctrlKey ||
      event.metaKey ||
      event.altKey ||
      !(isCharacter || event.key === 'Backspace')
    )
      return false;
    // With an input method on, only the position says which key it was.
    const readings = readKey(event, this.context.keys.isApple, false).map(({ key }) => key);
    const letter =
      readings.find((key) => /^[a-z]$/.test(key)) ??
      /^Key(\w)$/.exec(readings.length ? '' : event.code)?.[1]?.toLowerCase() ??
      '?';
    const typed = event.key === 'Backspace' ? this.typed.slice(0, -1) : this.typed + letter;
    const [element, label] = [...this.labels].find(([, each]) => each.startsWith(typed)) ?? [];
    if (!element || event.repeat) return true;
    this.typed = typed;
    return label === typed ? element : true;
  }
}
