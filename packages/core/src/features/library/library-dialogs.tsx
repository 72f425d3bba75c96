import type { ComponentChild } from 'preact';
import type { Context } from '../../instance/context.js';
import { messageOf } from '../../kernel/errors.js';
import { attempt } from '../../kernel/values.js';
import type { MessageKey } from '../../locales/en.js';
import type { LibraryItem } from '../../services/library-kinds.js';
import type { NoticeAction } from '../../ui/notices.js';
import { openSheet } from '../../ui/sheet.js';
import type { TeamLibrary } from './team-library.js';

/** Shows all that an item holds, and does something once the user agrees. */
export function showContent(
  context: Context,
  title: string,
  intro: string,
  lines: string[],
  agree: NoticeAction,
): void {
  const onClick = (): void => {
    sheet.close();
    attempt(agree.run, (error) => context.commands.reportFailure({ id: 'library', title }, error));
  };
  const sheet = openSheet(
    context,
    title,
    () => (
      <>
        <p>{intro}</p>
        <ol tabIndex={0} aria-label={title}>
          {lines.map((line) => (
            <li class="line" dir="auto">
              {line}
            </li>
          ))}
        </ol>
      </>
    ),
    () => (
      <button class="primary" onClick={onClick}>
        {agree.title}
      </button>
    ),
  );
}

/** Lists the team's items: to use a profile or stop that, and to remove one's own. */
export function showLibrary(
  context: Context,
  library: TeamLibrary,
  review: (item: LibraryItem) => void,
): void {
  const { bus, i18n } = context;
  let problem = '';
  const fail = (error: unknown): void => {
    problem = messageOf(error);
    sheet.redraw();
  };
  const stopUsing = ({ id }: LibraryItem): void => {
    library.accepted.delete(id);
    bus.emit('library:changed');
  };
  const row = (item: LibraryItem): ComponentChild => {
    const { id, kind, name, owner, mayRemove = true } = item;
    const isInUse = kind === 'profile' && Boolean(library.accepted.get(id));
    const button = (title: MessageKey, act: () => unknown): ComponentChild => (
      <button aria-label={`${i18n.t(title)}: ${name}`} onClick={() => attempt(act, fail)}>
        {i18n.t(title)}
      </button>
    );
    return (
      <li class="line">
        <span class="grow">
          {name}{' '}
          <span class="muted">
            {[i18n.t(`library.${kind}`), owner].filter(Boolean).join(' · ')}
          </span>
        </span>
        {!(isInUse && library.isAccepted(item)) && button('library.review', () => review(item))}
        {isInUse && button('library.stopUsing', () => stopUsing(item))}
        {mayRemove && button('library.remove', () => library.remove(id))}
      </li>
    );
  };
  const sheet = openSheet(context, i18n.t('title.library.show'), () => (
    <>
      {library.list().length ? <ul>{library.list().map(row)}</ul> : <p>{i18n.t('picker.empty')}</p>}
      <p class="problem" role="alert">
        {problem}
      </p>
    </>
  ));
  sheet.lifetime.add(bus.watch('library:changed', sheet.redraw));
  library.refresh().catch(fail);
}
