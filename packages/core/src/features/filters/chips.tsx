import type { VNode } from 'preact';
import type { I18n } from '../../kernel/i18n.js';

export interface Chip {
  key: string;
  label: string;
}

/** It takes its colours and font from what is around it, in our layer or in the app's page. */
export const chipStyles = `
.ctrlk-filters { display: flex; flex-wrap: wrap; align-items: center; gap: 4px; min-width: 0; }
.ctrlk-filters > button {
  max-width: 100%; min-height: 24px; margin: 0; padding: 1px 10px; border: 1px solid color-mix(in srgb, currentColor 35%, transparent);
  border-radius: 12px; background: none; color: inherit; font: inherit; overflow-wrap: anywhere; cursor: pointer;
}
.ctrlk-filters > button:hover { background: color-mix(in srgb, currentColor 10%, transparent); }
`;

interface ChipsProps {
  chips: Chip[];
  i18n: I18n;
  remove(key: string): void;
  clear(): void;
}

export function Chips({ chips, i18n, remove, clear }: ChipsProps): VNode {
  const onKeyDown = (event: KeyboardEvent): void => {
    const button = event.target as HTMLElement;
    const actions: Record<string, (() => void) | undefined> = {
      Delete: () => button.click(),
      Backspace: () => button.click(),
      ArrowRight: () => (button.nextElementSibling as HTMLElement | null)?.focus(),
      ArrowLeft: () => (button.previousElementSibling as HTMLElement | null)?.focus(),
    };
    if (!actions[event.key] || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    actions[event.key]?.();
  };
  const removeChip = (key: string, button: HTMLElement): void => {
    const neighbour = button.parentElement?.querySelector(
      ':focus + [data-chip], [data-chip]:has(+ :focus)',
    );
    (neighbour as HTMLElement | null | undefined)?.focus();
    remove(key);
  };
  return (
    <div class="ctrlk-filters" role="group" aria-label={i18n.t('filter.bar')} onKeyDown={onKeyDown}>
      {chips.map(({ key, label }) => (
        <button
          key={key}
          type="button"
          part="chip"
          data-chip=""
          aria-label={i18n.t('filter.remove', { label })}
          onClick={(event) => removeChip(key, event.currentTarget)}
        >
          {label} <span aria-hidden="true">×</span>
        </button>
      ))}
      {chips.length > 1 && (
        <button key="" type="button" part="chip" onClick={clear}>
          {i18n.t('filter.clearAll')}
        </button>
      )}
    </div>
  );
}
