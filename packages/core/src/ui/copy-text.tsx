import type { Kernel } from '../kernel/kernel.js';
import type { ShortcutEngine } from '../keys/shortcut-engine.js';
import { tryToCopy } from './clipboard.js';
import { openSheet } from './sheet.js';
import type { Ui } from './ui.js';

/** Copies a text, or shows it ready to be copied where there is no clipboard. */
export async function copyText(
  context: Kernel & { ui: Ui; keys: ShortcutEngine },
  text: string,
  words: { title: string; copied: string },
): Promise<void> {
  if (await tryToCopy(context.ui, text, words.copied)) return;
  openSheet(context, words.title, () => (
    <>
      <textarea
        class="wide"
        rows={4}
        readOnly
        aria-label={words.title}
        aria-describedby="how"
        value={text}
        onFocus={(event) => event.currentTarget.select()}
      />
      <p id="how" class="muted">
        {context.i18n.t('link.copyByHand', { keys: context.keys.format('Ctrl+C') })}
      </p>
    </>
  ));
}
