import type { SignLayer } from '../layer.js';

export const spanish: SignLayer = {
  words: {
    destroys: 'eliminar',
    signsOut: 'cerrar sesión',
    opens: 'abrir|ver|editar',
    saves: 'guardar',
    reveals: 'mostrar|más',
    edits: 'editar',
    filters: '^\\W*busca',
    confirms: 'aplicar',
    pageSize: 'por página',
    nextPage: 'siguiente',
    previousPage: 'anterior',
    page: 'página',
    to: 'a',
    of: 'de',
    asks: 'selecciona|seleccione|seleccionar|elige|elija',
    private: 'contraseña|número de tarjeta',
    succeeded: 'guardad',
  },
};
