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
    offer({ id, name, owner, content, mayRemove }, lifetime, whenAccepted) {
      const isNamed = profiles
        .list()
        .some(({ teamProfiles }) => Array.isArray(teamProfiles) && teamProfiles.includes(name));
      // One profile of the team cannot bring in another.
      if (isNamed || library.accepted.get(id))
        lifetime.add(
          profiles.addAt(LAYERS.team, { ...(content as Profile), teamProfiles: undefined }),
        );
      else if (!mayRemove && !offered.get(id))
        lifetime.add(
          bus.watch('palette:opened', () => {
            if (offered.get(id)) return;
            offered.set(id, name);
            ui.notify(i18n.t('library.newProfile', { name, owner }), {
              actions: [{ title: i18n.t('library.review'), run: () => whenAccepted(() => {}) }],
            });
          }),
        );
    },
  };
}
