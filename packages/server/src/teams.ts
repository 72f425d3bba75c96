/** Roles that an identity provider hands out by itself. `*` stands for any text. */
const BUILT_IN_ROLES = [
  // Keycloak's, of a realm and of its `account` client.
  'default-roles-*',
  'offline_access',
  'uma_authorization',
  'uma_protection',
  'delete-account',
  'manage-account',
  'manage-account-links',
  'manage-consent',
  'view-applications',
  'view-consent',
  'view-groups',
  'view-profile',
  // Entra's default app role, and the directory role of every member.
  'msiam_access',
  'b79fbf4d-3ef9-4689-8143-76b194e85509',
  // OpenShift's and WSO2's.
  'system:authenticated*',
  'Internal/everyone',
];
/** The groups in which Okta, Entra and Active Directory put everybody, also as a path or under a domain. */
const EVERYBODY = /(^|[/\\]|^CN=)(Everyone|All Users|Domain Users|Authenticated Users)($|,)/;

export function matcher(patterns: string[]): (value: string) => boolean {
  const sources = patterns.map((pattern) =>
    pattern.replace(/[\\^$.+?()[\]{}|]/g, '\\$&').replace(/\*+/g, '.*'),
  );
  const any = new RegExp(`^(?:${sources.join('|')})$`, 's');
  return (value) => any.test(value);
}

const isBuiltInRole = matcher(BUILT_IN_ROLES);

export type TeamRule = (value: string, isFromList: boolean) => boolean;

/** Says whether a value of the team's claim is a team, given the operator's `teams`. */
export function teamRule(patterns = ['*']): TeamRule {
  const isListed = matcher(patterns);
  return (value, isFromList) => {
    if (isBuiltInRole(value)) return false;
    // An app may well call its one team "Everyone".
    return isFromList && EVERYBODY.test(value) ? patterns.includes(value) : isListed(value);
  };
}
