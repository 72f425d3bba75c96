import type { Context } from '../../instance/context.js';
import { isText } from '../../kernel/errors.js';
import { ownProfilesOf, type LibraryKind } from '../../services/library-kinds.js';
import { isProfile, type Profile } from '../../services/profiles/profile.js';
import { LAYERS, profilesOf } from '../../services/profiles/profiles.js';
import { tabStore } from '../../services/tab-store.js';
import type { TeamLibrary } from './team-library.js';

/** Each entry on a line, under the names that lead to it. */
function linesOf(data: unknown, path: string[] = []): string[] {
  if (typeof data !== 'object' || data === null) return [`${path.join(' › ')}: ${String(data)}`];
  return Object.entries(data).flatMap(([key, value]) =>
    linesOf(value, Array.isArray(data) ? path : [...path, key]),
  );
}

export function profileKind(context: Context, library: TeamLibrary): LibraryKind {
  const { bus, i18n, ui } = context;
  const profiles = profilesOf(context);
  const offered = tabStore(context).collection({
    name: 'offered-profiles',
    version: 1,
    background: true,
    isValid: isText,
  });
  return {
    own: () =>
      ownProfilesOf(context)
        .values()
        .flatMap((read) => read())
        .map((profile) => ({
          name: profile.name,
          content: () => ({ ...profile, teamProfiles: undefined }),
        })),
    isValid: isProfile,
    describe: (content) => linesOf({ ...(content as Profile), format: {}, version: {} }),
    offer(item, lifetime, whenAccepted) {
      const { id, name, owner, content, revision, mayRemove } = item;
      const isNamed = profiles
        .list()
        .some(({ teamProfiles }) => Array.isArray(teamProfiles) && teamProfiles.includes(name));
      // What the user has read stays in use until they have read the change.
      const inUse = isNamed ? content : library.acceptedContent(id);
      // One profile of the team cannot bring in another.
      if (isProfile(inUse))
        lifetime.add(profiles.addAt(LAYERS.team, { ...inUse, teamProfiles: undefined }));
      if (isNamed || library.isAccepted(item) || (mayRemove && !inUse)) return;
      lifetime.add(
        bus.watch('palette:opened', () => {
          if (offered.get(id) === revision) return;
          offered.set(id, revision);
          const text = inUse ? 'library.changedProfile' : 'library.newProfile';
          ui.notify(i18n.t(text, { name, owner }), {
            key: `library:${id}`,
            actions: [{ title: i18n.t('library.review'), run: () => whenAccepted(() => {}) }],
          });
        }),
      );
    },
  };
}
