import type { SignLayer } from '../layer.js';

export const spanish: SignLayer = {
  words: {
    destroys: 'eliminar|borrar|quitar|papelera',
    signsIn: 'iniciar sesión',
    errorPage: 'no encontrad|acceso denegado',
    everything: 'vaciar|tod(o|os|as)',
    signsOut: 'cerrar sesión',
    opens: 'abrir|ver|editar',
    opensMenu: 'acciones|más|menú',
    saves: 'guardar',
    reveals: 'mostrar|más',
    edits: 'editar',
    filters: '^\\W*busca',
    confirms: 'aplicar',
    declines: '^(cancelar|cerrar)($|,)',
    pageSize: 'por página',
    loadsMore: '(cargar|mostrar|ver) más',
    nextPage: 'siguiente',
    previousPage: 'anterior',
    page: 'página',
    to: 'a',
    of: 'de',
    asks: 'selecciona|seleccione|seleccionar|elige|elija',
    private: 'contraseña|número de tarjeta|código de (seguridad|verificación)',
  },
};
