import type { ComponentChild } from 'preact';
import type { Context } from '../../instance/context.js';
import { decodeUnicode } from '../../kernel/decode-unicode.js';
import { chooseFile, download } from '../../page/files.js';
import { addedProfilesOf } from '../../services/profiles/added-profiles.js';
import { isProfile, MAX_PROFILE_LENGTH } from '../../services/profiles/profile.js';
import { openSheet } from '../../ui/sheet.js';
import { lessonsOf, profileOfLessons, type Lesson } from './lessons.js';
import { isStale } from './stale.js';

/** Lists what the user has taught and the profiles that they have added, to remove or export. */
export function showTaught(context: Context): void {
  const { commands, i18n } = context;
  const [lessons, added] = [lessonsOf(context), addedProfilesOf(context)];
  let problem = '';
  const row = (text: string, detail: string, remove: () => void): ComponentChild => {
    const onClick = (): void => {
      remove();
      context.bus.emit('teaching:changed');
      sheet.redraw();
      sheet.panel.querySelector('button')?.focus();
    };
    return (
      <li class="line">
        <span class="grow">
          {text} <span class="muted">{detail}</span>
        </span>
        <button aria-label={`${i18n.t('teach.remove')}: ${text}`} onClick={onClick}>
          {i18n.t('teach.remove')}
        </button>
      </li>
    );
  };
  const lessonRow = ([id, lesson]: [string, Lesson]): ComponentChild => {
    const { meaning, text, title, isOnlyThere, screen } = lesson;
    const name = meaning === 'opener' ? title : (text ?? title);
    const details = [isOnlyThere && screen, isStale(context, lesson) && i18n.t('teach.stale')];
    return row(
      [i18n.t(`teach.is.${meaning}`), name].filter(Boolean).join(': '),
      details.filter(Boolean).join(' · '),
      () => commands.run('teaching.forget', 'notice', id),
    );
  };
  const save = (): void => {
    const profile = profileOfLessons(location.hostname, [...lessons.entries().values()]);
    download('ctrlk-profile.json', JSON.stringify(profile, null, 2), 'application/json');
  };
  const load = async (): Promise<void> => {
    const file = await chooseFile('.json,application/json');
    if (!file) return;
    const profile =
      file.size > MAX_PROFILE_LENGTH * 4
        ? undefined
        : parsed(decodeUnicode(await file.arrayBuffer()));
    problem = isProfile(profile) ? '' : i18n.t('teach.notProfile');
    if (isProfile(profile)) added.set(profile.name, profile);
    context.bus.emit('teaching:changed');
    sheet.redraw();
  };
  const sheet = openSheet(
    context,
    i18n.t('title.teaching.list'),
    () => (
      <>
        {!lessons.entries().size && !added.entries().size && <p>{i18n.t('teach.nothingYet')}</p>}
        <ul>
          {[...lessons.entries()].map(lessonRow)}
          {[...added.entries().keys()].map((name) =>
            row(i18n.t('teach.profile', { name }), '', () => added.delete(name)),
          )}
        </ul>
        <p class="problem" role="alert">
          {problem}
        </p>
      </>
    ),
    () => (
      <>
        <button onClick={load}>{i18n.t('teach.import')}</button>
        {lessons.entries().size > 0 && <button onClick={save}>{i18n.t('teach.export')}</button>}
      </>
    ),
  );
}

function parsed(text = ''): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
