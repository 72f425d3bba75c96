/** What common icons mean, by the names that icon sets give them. */
const MEANINGS = {
  settings: 'cogs? gears? settings? sliders tune wrench',
  delete: 'trash(-?(can|2))? delete(-forever)? bin',
  edit: 'pencil(-square)? pen(-to-square)? edit(-?2)? mode-edit',
  add: '(circle-)?plus(-(circle|lg|square))? add(-circle)?',
  search: 'search magnify magnifying-glass',
  close: 'times x x-?mark x-lg close cross',
  menu: 'bars menu hamburger navicon menu-hamburger',
  more: 'ellipsis(-(h|v|vertical))? more(-(vert|horiz|vertical|horizontal))? (three-)?dots(-(vertical|horizontal))? kebab (caret|chevron|angle)-down',
  refresh: 'refresh(-cw)? sync reload rotate(-right)? arrows-rotate arrow-clockwise',
  save: 'save floppy(-disk)? content-save',
  print: 'print printer',
  download: '(cloud-|file-)?download',
  upload: '(cloud-|file-)?upload',
  filter: 'filter(-list)? funnel',
  copy: 'copy clone content-copy',
  view: 'eye(-open)? visibility',
  home: 'home house',
  account: 'user(-circle)? person account(-circle)? circle-user',
  notifications: 'bell notifications?',
  mail: 'envelope e?mail',
  help: 'question(-(circle|sign))? circle-question help(-circle)?',
  signOut: 'sign-out log-?out right-from-bracket box-arrow-right power-off',
};

export type IconMeaning = keyof typeof MEANINGS;

let patterns: [IconMeaning, RegExp][] | undefined;

export function meaningOfIcon(name: string): IconMeaning | undefined {
  patterns ??= Object.entries(MEANINGS).map(([meaning, names]) => [
    meaning as IconMeaning,
    new RegExp(`^(${names.replace(/ /g, '|')})$`),
  ]);
  const plain = name.toLowerCase().replace(/ /g, '-');
  return patterns.find(([, pattern]) => pattern.test(plain))?.[0];
}
