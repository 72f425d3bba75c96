export const REAL_PACKAGES = {
  adminLte: 'admin-lte@2.4.18',
  sbAdmin: 'startbootstrap-sb-admin-2@4.1.4',
  gentelella: 'gentelella@4.2.0',
  rapidoc: 'rapidoc@9.3.8',
};
