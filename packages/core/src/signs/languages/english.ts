import type { SignLayer } from '../layer.js';

export const english: SignLayer = {
  words: {
    destroys: 'delete(?!d)|remove(?!d)|destroy(?!ed)',
    acts: 'del|drop|purge|trash|archive|cancel|revoke|approve|reject|toggle|enable|disable|unsubscribe|impersonate|duplicate|reset|clear|execute|run|send|download|export',
    signsOut: '(log|sign)[\\s_-]?(out|off)',
    signsIn: '(log|sign)[_-]?in|callback|verify|activate|invit|token|confirm',
    opens: 'open|view|show|details?|edit',
    moves: 'more|change|next|back',
    saves: 'save|submit|send|apply|update|create|confirm|ok\\b|done|finish',
    reveals: 'show|more|expand|collaps|toggle|advanced|details|options',
    edits: 'edit|modify|^change$',
    skips: '^jump |skip',
    filters: '^\\W*((quick|global|type to) )?(search|filt[er]|find\\b)|(filter|search)\\W*$',
    confirms: 'ok|go|apply|confirm|filter|search|done',
    resets: 'reset|clear',
    all: '\\(?(select )?all\\)?',
    selects: 'select',
    pageSize: 'per page|page size',
    nextPage: '\\bnext',
    previousPage: '\\bprev',
    page: 'page',
    to: 'to',
    of: 'of',
    asks: '(?:please )?(?:select|choose|pick|search)',
    operator: 'is|is not|equals|contains|starts with|between',
    private:
      'pass(word|wd|code|phrase)|(^|[^a-z])(pwd|pin|otp|totp|mfa|2fa|cv[vc]2?|csc)([^a-z]|$)|(card|cc).?(num|no\\b)|credit.?card|security.?code|one.?time|verification.?code',
    failed:
      "error|fail|invalid|can(no|[’'])t|could(n[’']t| not)|\\bnot\\b|denied|required|\\bmust\\b|refus|reject",
    succeeded: 'saved|success|stored|updated|created|added|sent|done',
  },
};
