import type { SignLayer } from '../layer.js';

export const german: SignLayer = {
  words: {
    destroys: 'löschen|entfernen|verwerfen|papierkorb',
    signsIn: 'anmelden',
    errorPage: 'nicht gefunden|zugriff verweigert|serverfehler',
    everything: 'leeren|alles?',
    signsOut: 'abmelden',
    opens: 'öffnen|anzeigen|bearbeiten',
    opensMenu: 'aktionen|mehr|menü',
    saves: 'speichern',
    reveals: 'anzeigen|mehr|erweitert',
    edits: 'bearbeiten',
    filters: '^\\W*such',
    confirms: 'anwenden',
    declines: '^(abbrechen|nein|schließen)($|,)',
    pageSize: 'pro seite',
    loadsMore: '(mehr|weitere) (laden|anzeigen)',
    nextPage: 'weiter|nächste',
    previousPage: 'zurück|vorherige',
    page: 'seite',
    to: 'bis',
    of: 'von',
    asks: '(?:bitte )?(?:wählen|auswählen)',
    private: 'passwort|kennwort|kartennummer',
    failed: 'fehler',
  },
};
