import type { SignLayer } from './layer.js';

/** What HTML and ARIA say, and CtrlK's own markup. */
export const standards: SignLayer = {
  selectors: {
    clickable:
      '[data-ctrlk], [data-ctrlk-id]:not(table, th, :has(table, [role=grid], [role=treegrid])), [data-ctrlk-shortcut], [onclick]:not(body), th[tabindex]',
    opensOnDoubleClick: '[ondblclick]',
    sends: '[download]',
    disabled: ':disabled, a[disabled]',
    tab: '[role=tab]',
    chosenTab: '[aria-selected=true]',
    tabPanel: '[role=tabpanel]',
    menuOpener:
      '[aria-haspopup]:not([aria-haspopup=false], [aria-haspopup=dialog], [aria-haspopup=listbox], [role=combobox])',
    navigation: 'nav, aside, [role=navigation], [role=menubar]',
    furniture:
      'body > header, body > footer, [role=banner], [role=contentinfo], :is(header, footer):not(main *, article *, section *, form *, [role=dialog] *, dialog *)',
    caption: 'h1, h2, h3, h4, h5, h6, [role=heading], legend, caption, summary',
    captionBox: 'header',
    dialog: 'dialog, [role=dialog], [role=alertdialog]',
    openModal: 'dialog[open], [aria-modal=true]',
    bulkActions: '[role=toolbar]',
    currentPage: '[aria-current=page], [aria-current=true]',
    filterBox: 'search, [role=search]',
    headerFurniture: '[role=combobox], [role=separator], [role=menu]',
    notAField: 'input[type=search]:not([role=combobox]), [role=search], search, nav',
    label: 'label, legend',
    formRow: 'form > p',
    listItem: 'li, dt, dd',
    option: '[role=option], [role=treeitem], li, [value]:not(input, option)',
    chipRemover: 'button, [role=button], svg',
    dayCell: 'td, [role=gridcell], button',
    busy: '[aria-busy=true]',
    message: '[role=alert], [role=status], [aria-live]:not([aria-live=off])',
    failure: '[role=alert]',
    idle: 'ctrlk-root, [role=tooltip], style, script',
  },
  attributes: {
    tooltip: ['title'],
    testId: ['data-ctrlk-id'],
  },
};
