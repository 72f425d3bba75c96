import { sharedService } from './shared.js';

/** One feature's part of the file that the user exports: entries by name. */
export interface UserDataSection {
  /** Nothing leaves the part out. */
  read(): Record<string, unknown> | undefined;
  isValid(entry: unknown, name: string): boolean;
  /** Called only once every entry of the whole file is known to be valid. */
  write(entry: unknown, name: string): void;
}

export const userDataOf = /* @__PURE__ */ sharedService(
  'user-data',
  () => new Map<string, UserDataSection>(),
);
