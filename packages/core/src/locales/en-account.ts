/** The English texts of the server's client, which are translated with the rest. */
export const accountTexts = {
  'account.copy': 'conflicting copy {time}',
  'account.keptBoth': '“{name}” was changed on two computers. The earlier one is kept as “{copy}”.',
  'account.notDeleted':
    '“{name}” was deleted on one computer and changed on another, so it is kept.',
  'account.replaced':
    '“{name}” was changed on two computers. The later change has replaced {value}.',
  'account.bringBack': 'Bring back {value} for “{name}”',
  'account.default': 'the default',
  'account.refused': '“{name}” stays on this computer only. {reason}',
  'account.failing':
    'Your account cannot be synced, so changes stay on this computer for now. {reason}',
  'account.back': 'Your account is in sync again.',
  'account.wrongUser':
    'Sync has stopped: another user is signed in than the one this page was opened for. Reload the page.',
  'account.originRefused':
    'Your changes stay on this computer: the server does not accept pages from {origin}.',
  'live.offline': 'No connection to the server. Trying again…',
} as const;
