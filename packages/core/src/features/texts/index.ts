import type { Context } from '../../instance/context.js';
import type { Plugin } from '../../instance/plugin.js';
import type { Command } from '../../kernel/command.js';
import { ensure } from '../../kernel/errors.js';
import { Lifetime } from '../../kernel/lifetime.js';
import { shorten, tidy } from '../../page/names/text.js';
import { holdsSecret } from '../../page/privacy.js';
import { addBuiltIns, param } from '../../services/built-in.js';
import { exportedCollection } from '../../services/exported-collection.js';
import { libraryKindsOf } from '../../services/library-kinds.js';
import { withPart } from '../../services/load-part.js';
import { sharedTexts } from '../../services/messages.js';
import { offerBack } from '../../services/offer-back.js';
import { userDataOf } from '../../services/user-data.js';
import { blanksIn, filledIn, knownValue } from './blanks.js';
import { insertText, selectedText, textFieldInUse } from './caret.js';
import { savedTextsTexts } from './messages.js';
import { isSavedText, MAX_TEXT_LENGTH, savedTextsOf } from './saved-texts.js';

declare module '../../kernel/options.js' {
  interface Options {
    texts: boolean;
  }
}
declare module '../../kernel/events.js' {
  interface CtrlKEvents {
    'texts:changed': undefined;
  }
}

type OfText = { name: string };

const messages = /* @__PURE__ */ Object.assign({}, sharedTexts, savedTextsTexts);
const ICON = 'M5 6h14M5 11h14M5 16h8';

/** Keeps texts under a name, and inserts them at the caret. */
export const texts: Plugin<'texts', void> = {
  name: 'texts',
  messages,
  install(context) {
    const changed = (): void => context.bus.emit('texts:changed');
    userDataOf(context).set(
      'texts',
      exportedCollection(savedTextsOf(context), isSavedText, changed),
    );
  },
  start(context, lifetime) {
    const { bus, commands, i18n } = context;
    const stored = savedTextsOf(context);
    const registered = new Lifetime();
    const registerAll = (): void => {
      registered.end();
      for (const [name, text] of stored.entries())
        registered.add(
          commands.register(insertCommand(context, lifetime, `text.${name}`, name, text)),
        );
    };
    registerAll();
    lifetime.add(() => registered.end());
    stored.watch(lifetime, registerAll);
    lifetime.add(bus.watch('texts:changed', registerAll));
    lifetime.add(() => libraryKindsOf(context).delete('text'));
    libraryKindsOf(context).set('text', {
      own: () => Array.from(stored.entries(), ([name, text]) => ({ name, content: () => text })),
      isValid: isSavedText,
      describe: (content) => (content as string).split('\n').filter(Boolean),
      offer: ({ id, name, content }, life) =>
        life.add(
          commands.register(
            insertCommand(context, lifetime, `team-text.${id}`, name, content as string),
          ),
        ),
    });

    /** With no text, it deletes. The notice offers back what was there. */
    const write = (name: string, text?: string): void => {
      const before = stored.get(name);
      ensure(
        text === undefined || (isSavedText(text) && !holdsSecret(text)),
        'invalid-argument',
        i18n.t('texts.refused', { most: MAX_TEXT_LENGTH }),
      );
      if (text === undefined) stored.delete(name);
      else if (!stored.set(name, text)) return;
      bus.emit('texts:changed');
      offerBack(
        context,
        i18n.t(text ? 'view.saved' : 'view.deleted', { name }),
        name,
        before ? () => write(name, before) : undefined,
      );
    };
    const managing = {
      icon: ICON,
      transient: true,
      when: () => stored.entries().size,
      params: [
        param(i18n, 'name', 'texts.which', { choices: () => [...stored.entries().keys()].sort() }),
      ],
    };
    addBuiltIns(context, lifetime, 'category.texts', [
      {
        id: 'texts.save',
        icon: ICON,
        transient: true,
        when: () => [textFieldInUse(context)].some((field) => field && selectedText(field).trim()),
        params: [param(i18n, 'name', 'texts.name')],
        execute: ({ name }: OfText) =>
          write(name, selectedText(textFieldInUse(context) as HTMLElement)),
      },
      {
        id: 'texts.edit',
        ...managing,
        execute: ({ name }: OfText) =>
          withPart(
            context,
            () => import('./text-editor.js'),
            ({ editText }) =>
              editText(context, name, stored.get(name) ?? '', (text) => write(name, text)),
          ),
      },
      { id: 'texts.delete', ...managing, execute: ({ name }: OfText) => write(name) },
    ]);
  },
};

/** It is transient, since a recording takes what it types for the user's own typing. */
function insertCommand(
  context: Context,
  lifetime: Lifetime,
  id: string,
  title: string,
  text: string,
): Command {
  return {
    id,
    title,
    detail: shorten(tidy(text)),
    icon: ICON,
    transient: true,
    get category() {
      return context.i18n.t('category.texts');
    },
    when: () => textFieldInUse(context),
    get params() {
      return (textFieldInUse(context) ? blanksIn(text) : []).flatMap((name) =>
        knownValue(context, name) === undefined ? { name, title: name } : [],
      );
    },
    execute: (answers: Record<string, unknown> = {}) =>
      insertText(
        context,
        lifetime,
        textFieldInUse(context) as HTMLElement,
        filledIn(text, (name) => knownValue(context, name) ?? String(answers[name] ?? '')),
      ),
  };
}
