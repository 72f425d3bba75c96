import type { Lifetime } from '../kernel/lifetime.js';
import { Registrations } from '../kernel/registrations.js';
import type { Profile } from './profiles/profile.js';
import { sharedService } from './shared.js';

/** Something that a team shares, as a list has it. `revision` changes with its content. */
export interface LibraryEntry {
  id: string;
  kind: string;
  name: string;
  owner: string;
  revision: string;
  mayRemove?: boolean;
}

export interface LibraryItem extends LibraryEntry {
  content: unknown;
}

/** What a feature lets users share. */
export interface LibraryKind {
  /** The user's own, by name, each as it would be shared. */
  own(): { name: string; content(): unknown }[];
  isValid(content: unknown): boolean;
  /** All that it holds or does, a line each. Nothing here is taken on its publisher's word. */
  describe(content: unknown): string[];
  /** Puts one of the team's to use. `whenAccepted` shows it to the user first, if they have not seen it as it is now. */
  offer(
    item: LibraryItem,
    lifetime: Lifetime,
    whenAccepted: (task: () => unknown) => unknown,
  ): void;
}

export const libraryKindsOf = /* @__PURE__ */ sharedService(
  'library-kinds',
  () => new Map<string, LibraryKind>(),
);

/** The profiles that the user could publish. */
export const ownProfilesOf = /* @__PURE__ */ sharedService(
  'own-profiles',
  () => new Registrations<() => Profile[]>(),
);
