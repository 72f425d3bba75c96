import type { SignLayer } from '../layer.js';

export const french: SignLayer = {
  words: {
    destroys: 'supprimer|effacer|retirer|corbeille',
    signsIn: 'se connecter|^connexion',
    errorPage: 'introuvable|non trouvée|accès refusé',
    everything: 'vider|tou(t|s|tes)',
    signsOut: 'déconne',
    opens: 'ouvrir|voir|modifier',
    opensMenu: 'plus',
    saves: 'enregistrer',
    reveals: 'afficher|plus\\b',
    edits: 'modifier',
    filters: '^\\W*recherch',
    confirms: 'appliquer',
    declines: '^(annuler|non|fermer)($|,)',
    pageSize: 'par page',
    loadsMore: '(charger|afficher|voir) plus',
    nextPage: 'suivant',
    previousPage: 'précédent',
    to: 'à',
    of: 'sur',
    asks: 'sélectionnez|sélectionner|choisissez|choisir',
    private: 'mot de passe|numéro de carte|code de (sécurité|vérification)',
    failed: 'erreur',
  },
};
