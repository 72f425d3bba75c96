import type { SignLayer } from '../layer.js';

export const bootstrap: SignLayer = {
  selectors: {
    menu: '.dropdown-menu',
    notAField: '.navbar',
    navigation: '.nav, .navbar',
    caption: '.card-header, .card-title, .panel-heading',
    dialog: '.modal',
    openModal: '.modal.in, .modal.show',
    disabled: '.dropdown-menu > .disabled > a',
    tab: '[data-toggle=tab], [data-bs-toggle=tab]',
    tabPanel: '.tab-pane',
    clickable:
      '[data-toggle]:not([data-toggle=tooltip]), [data-bs-toggle]:not([data-bs-toggle=tooltip])',
    toggler: '[data-toggle], [data-bs-toggle]',
    formRow: '.form-group, form .mb-3',
    button: '.btn',
    inputGroup: '.input-group',
    inputAddon: '.input-group-addon, .input-group-text',
    listItem: '.list-group-item',
    failure: '[class*=invalid-feedback], [class*=alert-danger]',
  },
  words: {
    iconPrefix: 'bi|glyphicon',
  },
  attributes: {
    tooltip: ['data-original-title', 'data-bs-original-title', 'data-bs-title'],
    action: ['data-dismiss', 'data-bs-dismiss'],
    toggle: ['data-toggle', 'data-bs-toggle'],
    target: ['data-target', 'data-bs-target'],
  },
};
