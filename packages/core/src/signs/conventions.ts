import type { SignLayer } from './layer.js';

/** What class names, attributes and parameters mean in many apps. All of it is a guess, which any later layer may correct. */
export const conventions: SignLayer = {
  selectors: {
    actionLink: '[class*="btn" i], [class*="button" i], [class*="add" i], [class*="toolbar" i] a',
    clickableRow: '.clickable, .clickable-row',
    chosenTab: '.active, .active > *',
    menu: '.dropdown-content, :is(ul, menu)[class*=dropdown][class*=menu], details > :is(menu, [class*=menu], [class*=dropdown]):not(summary)',
    disabledItem: '.disabled',
    menuOpener: '[class*=dropdown-trigger], [class*=dropdown-toggle]',
    navigation: '.sidebar',
    breadcrumb: '[class*="breadcrumb" i]',
    furniture: '#header, #footer',
    brand: '[class*="brand" i], [class*="logo" i]',
    captionBox: '[class*="header" i], [class*="heading" i], [class*="title" i]',
    unseen:
      '[class*="visually-hidden" i], [class*="visuallyhidden" i], [class*=sr-only], [class*=screen-reader]',
    pager:
      '[class*="pagina" i], [class*="pager" i], [class*="paging" i], [class*="footer" i]:has([aria-label*="page" i]), [aria-label*="pagina" i]',
    bulkActions: '[class*="bulk" i], [class*="batch" i], [class*="mass" i], [id*="bulk" i]',
    currentPage: '[class*="active" i], [class*="current" i], [class*="selected" i]',
    pageSizeChooser:
      '[class*="size" i], [class*="select" i]:not(a, button, li), [class*="dropdown" i]',
    filterBox: '[class*="filter" i], [aria-label*="filter" i]',
    filterOpener:
      ':is(button, [role=button], a:not([href]), div, span, i):is([class*="filter" i], [aria-label*="filter" i], [title*="filter" i])',
    headerFurniture: '[class*="sortpriority" i], [class*="sort-badge" i], [class*="sort-order" i]',
    // Material UI marks the parts of a field that has no label with this class.
    label: '[class*="label" i]:not([class*=hiddenLabel])',
    paddedCell: '[class*=sort]',
    formRow: '.field',
    plainSelect:
      ':is(div, span)[tabindex="0"][class*="select" i]:not([role], [class*="selected" i], [class*="selectable" i], [class*=select-none], [class*=user-select]), [class*=-select] input[readonly]',
    optionList: 'ul, [class*="menu" i], [class*="drop" i]',
    option: '[class*="option" i], [class*="item" i]',
    chip: '[class*="chip" i], [class*="tag" i]:not([class*="stage" i]), [class*="pill" i], [class*="token" i], [class*="multivalue" i], [class*=multi-value], [class*=selection-item], [class*=choice]',
    chipRemover: '[class*="remove" i], [class*="close" i], [class*="delete" i], [class*="clear" i]',
    clearer: '[class*="clear" i], [aria-label*="clear" i], [title*="clear" i]',
    calendar: '[class*="calendar" i], [class*="picker" i]',
    dayCell: '[class*="day" i], [class*="cell" i]',
    monthButton: '[class*="next" i], [class*="prev" i]',
    editorFurniture:
      '[data-placeholder][contenteditable=false], [class*="placeholder" i][contenteditable=false]',
    message:
      '[class*=alert], [class*="toast" i], [class*="snackbar" i], [class*=notif], .flash, .notice, .success, .message',
    busy: '[class*=loading][class*=mask], [class*=loading][class*=overlay]',
    failure: '[class*="error" i], [id*="error" i], [aria-label^="error" i]',
    invalidField: '[class*="error" i]',
    idle: '[class*="ripple" i], [class*="wave" i], [class*="tooltip" i]',
  },
  words: {
    reveals: '^[+▸▶►»]',
    edits: 'pencil|[✎✏]',
    operator: '[!<>]?[=~]|[<>≠≤≥]|gte?|lte?|eq|md5|\\w+\\(\\)',
    nextPage: '^[›>]$',
    previousPage: 'page-pre\\b|^[‹<]$',
    to: '[-–—]',
    of: '/',
    prompt: '--.*--|-+|—',
    counterClass: 'badge|count|label|pill',
    menuIcon: 'menu|more|caret|chevron|angle|bars|ellipsis|dots',
    iconPrefix: 'fa|icon|ion|mdi|ti|ri|pi|la|bx|feather|lucide',
    failureClass: 'error|danger|invalid|negative|critical',
    successClass: 'success|positive|info\\b|(no|without)[-_]?error|error[-_]?(none|free|hidden)',
    stateClass: 'focus|hover|active|checked|selected|open|dirty|touched|pristine|valid|empty',
    // Not a utility class such as `placeholder:text-gray`, which only styles one.
    asideClass:
      '(^|\\s)[\\w-]*(placeholder|helper|hint|error|description|prefix|suffix|sr-only|visually-?hidden|a11y)[\\w-]*(\\s|$)',
    pickerClass: 'picker|pickr|calendar',
    radioTag: 'radio',
    otherMonthClass: 'prev|next|other|outside|adjacent|sibling|(^|\\s)(old|new)(\\s|$)',
    scrollBarClass: 'scroll-?bar|scroll.*thumb',
    sortableClass: 'sort|orderable',
    unsortableClass: '(no|un|non|not)[-_]?sort|(sort|orderable)\\w*[-_](disabled|false|none)',
    sortedClass: 'sorted|(^|[-_\\s])active($|\\s)',
    ascendingClass: '(^|[-_\\s])asc(end(ing)?)?($|[-_\\s])|(arrow|sort|caret|chevron)[-_]?up',
    descendingClass: '(^|[-_\\s])desc(end(ing)?)?($|[-_\\s])|(arrow|sort|caret|chevron)[-_]?down',
    filteredClass: '(^|[-_\\s])(active|filtered|highlight|applied)($|\\s)',
    actionsClass: '(^|[-_\\s])actions($|\\s)',
    frozenClass: 'fixed|frozen|locked|pinned',
    readingCall: '[._](get|read|search|count)$|\\.(get_|on_?change)\\w*$',
    listParam:
      '(list|table|module|mod|entity|controller|resource|collection|object|dataset|grid|report|screen|section|tab|menu|option|route|app|doctype|taxonomy|post_type)([_-]?(name|id|type))?',
    arrangingParam: 'page|sort|order|dir|limit|offset|start|size|token|^(p|o|_)$',
    filterParam: 'filter|search|query|^(q|s)$',
    pagingParam: 'p|tab|step|offset|start|(\\w*[_-]|page)?(size|limit)|(\\w*[_-]|per)?page',
    actionParam: 'action\\d?|do|op|cmd|task|delete|remove|confirm|execute|logout',
    showingAction:
      '(\\w+[./])*(view|show|edit|index|list|details?|browse|display|read|search)(view)?|\\d+',

    oneTimeParam: 'token|auth(?!or)|session|signature|^(sid|sig|code|state|ticket|key|_)$',
  },
  attributes: {
    tooltip: ['data-tooltip'],
    action: ['data-action'],
    rowKey: ['data-row-key', 'data-key', 'data-uniqueid', 'data-pk', 'data-row-id', 'data-rowid'],
    testId: ['data-testid', 'data-test', 'data-cy', 'data-qa'],
  },
};
