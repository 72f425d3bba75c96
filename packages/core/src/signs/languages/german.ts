import type { SignLayer } from '../layer.js';

export const german: SignLayer = {
  words: {
    destroys: 'löschen',
    signsOut: 'abmelden',
    opens: 'öffnen|anzeigen|bearbeiten',
    saves: 'speichern',
    reveals: 'anzeigen|mehr|erweitert',
    edits: 'bearbeiten',
    filters: '^\\W*such',
    confirms: 'anwenden',
    pageSize: 'pro seite',
    nextPage: 'weiter|nächste',
    previousPage: 'zurück|vorherige',
    page: 'seite',
    to: 'bis',
    of: 'von',
    asks: '(?:bitte )?(?:wählen|auswählen)',
    private: 'passwort|kennwort|kartennummer',
    failed: 'fehler',
    succeeded: 'gespeichert',
  },
};
