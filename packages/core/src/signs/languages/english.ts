import type { SignLayer } from '../layer.js';

export const english: SignLayer = {
  words: {
    destroys: String.raw`delete(?!d)|remove(?!d)|destroy(?!ed)|\b(trash|purge|erase|discard|wipe)\b|^(del|drop)$|^drop (table|database|column)`,
    acts: 'del|drop|archive|cancel|revoke|approve|reject|toggle|enable|disable|unsubscribe|impersonate|duplicate|reset|clear|execute|run|send|download|export',
    everything: 'empty|all|everything',
    signsOut: '(log(ged)?|sign(ed)?)[\\s_-]?(out|off)',
    signsIn: '(log|sign)[ _-]?in|\\b(log|sign)[ _-]?on\\b',
    oneTimePath: 'callback|verify|activate|invit|token|confirm',
    errorPage:
      '^(http|error|status|\\W)*(4[0-2]|50)\\d\\b|^\\W*error\\W*$|not (found|allowed)|forbidden|access denied|server error|bad (gateway|request)|unavailable|unauthori[sz]ed|went wrong',
    opens: 'open|view|show|details?|edit',
    loadsMore: '(load|show|view|see) (\\d+ )?more|^more\\W*$',
    opensMenu: '(more )?(actions?|options)|more|menu',
    saves: 'save|submit|send|apply|update|create|confirm|ok\\b|done|finish',
    reveals: 'show|more|expand|collaps|toggle|advanced|details|options',
    edits: 'edit|modify|^change$',
    skips: '^jump |skip',
    filters: '^\\W*((quick|global|type to) )?(search|filt[er]|find\\b)|(filter|search)\\W*$',
    confirms: 'ok|go|apply|confirm|filter|search|done',
    declines: '^(cancel|no|close|back)($|,)',
    resets: 'reset|clear( selection)?|(de|un)select( all)?|select none',
    all: '\\(?(select )?all\\)?',
    selects: 'select',
    totals: '(grand |sub-?)?totals?( for .*)?|sum',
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
  },
};
