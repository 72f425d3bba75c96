import type { Plugin } from '../../instance/plugin.js';
import { ensure } from '../../kernel/errors.js';
import { Lifetime } from '../../kernel/lifetime.js';
import { addBuiltIns } from '../../services/built-in.js';
import { exportedCollection } from '../../services/exported-collection.js';
import { Favourites } from '../../services/favourites.js';
import { ownProfilesOf } from '../../services/library-kinds.js';
import { withPart } from '../../services/load-part.js';
import { sharedTexts } from '../../services/messages.js';
import { addedProfilesOf } from '../../services/profiles/added-profiles.js';
import { isProfile, type Profile } from '../../services/profiles/profile.js';
import { LAYERS, profilesOf } from '../../services/profiles/profiles.js';
import { reverting, undoable, type Reversal } from '../../services/reversal.js';
import { userDataOf } from '../../services/user-data.js';
import { idOfLesson, isLesson, lessonsOf, profileOfLessons, type Lesson } from './lessons.js';
import { teachingTexts } from './messages.js';
import { offerToBeShown } from './show-me.js';
import { staleIssues } from './stale.js';
import type { Errand } from './teach.js';

declare module '../../kernel/options.js' {
  interface Options {
    teaching: boolean;
  }
}
declare module '../../kernel/events.js' {
  interface CtrlKEvents {
    'teaching:changed': undefined;
  }
}

const ICON = 'M3 9l9-4 9 4-9 4zM7 11v5c3 2 7 2 10 0v-5';
const texts = /* @__PURE__ */ Object.assign({}, sharedTexts, teachingTexts);

/** Lets the user show what the parts of a page are. It needs `profiles`, which applies that. */
export const teaching: Plugin<'teaching', void> = {
  name: 'teaching',
  messages: texts,
  install(context, lifetime) {
    const changed = (): void => context.bus.emit('teaching:changed');
    userDataOf(context)
      .set('taught', exportedCollection(lessonsOf(context), isLesson, changed))
      .set('profiles', exportedCollection(addedProfilesOf(context), isProfile, changed))
      .set(
        'favourites',
        exportedCollection(new Favourites(context).stored, (data) => data === true),
      );
    const taught = (name: string): Profile =>
      profileOfLessons(name, [...lessonsOf(context).entries().values()]);
    lifetime.add(
      ownProfilesOf(context).add(() => [
        ...(lessonsOf(context).entries().size ? [taught(location.hostname)] : []),
        ...addedProfilesOf(context).entries().values(),
      ]),
    );
  },
  start(context, lifetime) {
    const { bus, hooks, i18n, ui } = context;
    const [lessons, added, profiles] = [
      lessonsOf(context),
      addedProfilesOf(context),
      profilesOf(context),
    ];
    const applied = new Lifetime();
    const apply = (): void => {
      applied.end();
      for (const profile of added.entries().values())
        applied.add(profiles.addAt(LAYERS.team, profile));
      const all = [...lessons.entries().values()];
      if (all.length) applied.add(profiles.addAt(LAYERS.taught, profileOfLessons('taught', all)));
    };
    apply();
    lifetime.add(() => applied.end());
    lifetime.add(bus.watch('teaching:changed', apply));
    for (const stored of [lessons, added]) stored.watch(lifetime, apply);
    lifetime.add(hooks.add('doctor:issues', (issues) => [...issues, ...staleIssues(context)]));

    const session = new Lifetime();
    lifetime.add(() => session.end());
    const start = (errand?: Errand): unknown =>
      withPart(
        context,
        () => import('./teach.js'),
        ({ teach }) => {
          session.end();
          teach(context, session, errand);
        },
      );
    const change = (id: string, lesson: Lesson | undefined): Reversal => {
      const write = (value: Lesson | undefined): void => {
        if (value) lessons.set(id, value);
        else lessons.delete(id);
        bus.emit('teaching:changed');
      };
      return reverting(lesson, () => lessons.get(id), write)();
    };
    const keep = (lesson: Lesson): Reversal => {
      const all = profileOfLessons('taught', [...lessons.entries().values(), lesson]);
      ensure(isLesson(lesson) && isProfile(all), 'invalid-argument', i18n.t('teach.tooMuch'));
      const back = change(idOfLesson(lesson), lesson);
      ui.notify(i18n.t('teach.kept'), {
        key: 'teaching',
        actions: [{ title: i18n.t('teach.undo'), run: back }],
      });
      return back;
    };
    const common = { icon: ICON, transient: true };
    addBuiltIns(context, lifetime, 'category.general', [
      { id: 'teaching.start', ...common, execute: () => start() },
      {
        id: 'teaching.list',
        ...common,
        execute: () =>
          withPart(
            context,
            () => import('./taught-dialog.js'),
            ({ showTaught }) => showTaught(context),
          ),
      },
      { id: 'teaching.keep', hidden: true, ...undoable(keep) },
      { id: 'teaching.forget', hidden: true, ...undoable((id: string) => change(id, undefined)) },
    ]);
    offerToBeShown(context, lifetime, start);
  },
};
