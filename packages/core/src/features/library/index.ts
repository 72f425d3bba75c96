import type { Plugin } from '../../instance/plugin.js';
import type { Choice } from '../../kernel/command.js';
import { Lifetime } from '../../kernel/lifetime.js';
import { addBuiltIns, param } from '../../services/built-in.js';
import { libraryKindsOf, type LibraryItem } from '../../services/library-kinds.js';
import { withPart } from '../../services/load-part.js';
import { sharedTexts } from '../../services/messages.js';
import { libraryTexts } from './messages.js';
import { profileKind } from './profile-kind.js';
import { TeamLibrary } from './team-library.js';

export type { LibraryEntry, LibraryItem } from '../../services/library-kinds.js';
export { TeamLibrary, type LibraryProvider } from './team-library.js';

declare module '../../kernel/options.js' {
  interface Options {
    library: boolean;
  }
}
declare module '../../kernel/events.js' {
  interface CtrlKEvents {
    'library:changed': undefined;
  }
}

const ICON = 'M5 4v16M10 4v16M15 5l5 14';
/** The palette asks for the team's changes at most this often. */
const REFRESH_MS = 60_000;
const texts = /* @__PURE__ */ Object.assign({}, sharedTexts, libraryTexts);

/** The profiles, macros and texts that a team shares. It comes after the features that have those. */
export const library: Plugin<'library', TeamLibrary> = {
  name: 'library',
  messages: texts,
  install: (context) => new TeamLibrary(context),
  start(context, lifetime, api) {
    const { bus, i18n, ui } = context;
    const kinds = libraryKindsOf(context).set('profile', profileKind(context, api));
    const withDialogs = (use: (dialogs: typeof import('./library-dialogs.js')) => void): unknown =>
      withPart(context, () => import('./library-dialogs.js'), use);
    const review = (item: LibraryItem, task?: () => unknown): unknown =>
      withDialogs(({ showContent }) => {
        const { kind, name, owner, content } = item;
        const run = (): unknown => {
          api.accept(item);
          bus.emit('library:changed');
          return task?.();
        };
        const intro = i18n.t(
          api.accepted.get(item.id) && !api.isAccepted(item) ? 'library.changed' : 'library.from',
          { owner },
        );
        showContent(context, name, intro, kinds.get(kind)?.describe(content) ?? [], {
          title: i18n.t(task && kind === 'macro' ? 'picker.run' : 'library.use'),
          run,
        });
      });

    const inUse = new Lifetime();
    const offerAll = (): void => {
      inUse.end();
      for (const item of api.list())
        kinds
          .get(item.kind)
          ?.offer(item, inUse, (task) => (api.isAccepted(item) ? task() : review(item, task)));
    };
    offerAll();
    lifetime.add(() => inUse.end());
    lifetime.add(bus.watch('library:changed', offerAll));
    for (const stored of [api.copies, api.accepted]) stored.watch(lifetime, offerAll);
    let refreshedAt = Date.now();
    lifetime.add(
      bus.watch('palette:opened', () => {
        if (Date.now() - refreshedAt < REFRESH_MS) return;
        refreshedAt = Date.now();
        api.refreshQuietly();
      }),
    );

    const publish = ({
      what: { kind, name, content },
    }: {
      what: { kind: string; name: string; content(): unknown };
    }): unknown =>
      withDialogs(({ showContent }) => {
        const item = { kind, name, content: content() };
        const run = async (): Promise<void> => {
          await api.store(item);
          ui.notify(i18n.t('library.published', { name }));
        };
        showContent(
          context,
          name,
          i18n.t('library.willShare'),
          kinds.get(kind)?.describe(item.content) ?? [],
          { title: i18n.t('library.publish'), run },
        );
      });
    const choices = (): Choice[] =>
      [...kinds].flatMap(([kind, each]) =>
        each.own().map((own) => ({
          value: { kind, ...own },
          title: own.name,
          detail: i18n.t(`library.${kind}`),
        })),
      );
    const common = { icon: ICON, transient: true, when: () => api.hasProvider() };
    addBuiltIns(context, lifetime, 'category.general', [
      {
        id: 'library.publish',
        ...common,
        params: [param(i18n, 'what', 'library.what', { choices })],
        execute: publish,
      },
      {
        id: 'library.show',
        ...common,
        execute: () => withDialogs(({ showLibrary }) => showLibrary(context, api, review)),
      },
    ]);
  },
};
