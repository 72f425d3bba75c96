import type { Context } from '../../instance/context.js';
import { messageOf } from '../../kernel/errors.js';
import { openSheet } from '../../ui/sheet.js';

/** `save` throws for a text that cannot be kept. */
export function editText(
  context: Context,
  name: string,
  text: string,
  save: (text: string) => void,
): void {
  const { i18n } = context;
  let problem = '';
  const onClick = (): void => {
    try {
      save(sheet.panel.querySelector('textarea')?.value ?? '');
      sheet.close();
    } catch (error) {
      problem = messageOf(error);
      sheet.redraw();
    }
  };
  const sheet = openSheet(
    context,
    name,
    () => (
      <>
        <textarea
          class="wide"
          rows={8}
          dir="auto"
          aria-label={name}
          aria-describedby="how"
          defaultValue={text}
        />
        <p id="how" class="muted">
          {i18n.t('texts.how', { date: '{today}', blank: '{Name}' })}
        </p>
        <p class="problem" role="alert">
          {problem}
        </p>
      </>
    ),
    () => (
      <button class="primary" onClick={onClick}>
        {i18n.t('dialog.save')}
      </button>
    ),
  );
}
