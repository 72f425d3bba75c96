import type { SignLayer } from '../layer.js';

export const french: SignLayer = {
  words: {
    destroys: 'supprimer',
    signsOut: 'déconne',
    opens: 'ouvrir|voir|modifier',
    saves: 'enregistrer',
    reveals: 'afficher|plus\\b',
    edits: 'modifier',
    filters: '^\\W*recherch',
    confirms: 'appliquer',
    pageSize: 'par page',
    nextPage: 'suivant',
    previousPage: 'précédent',
    to: 'à',
    of: 'sur',
    asks: 'sélectionnez|sélectionner|choisissez|choisir',
    private: 'mot de passe|numéro de carte',
    failed: 'erreur',
    succeeded: 'enregistr',
  },
};
