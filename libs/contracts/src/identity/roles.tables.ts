import { defineTables } from '..';

export const ROLE_TABLES = defineTables('identity', {
  default_revision: {
    name: { de: 'Standardmatrix', en: 'Default matrix', fr: 'Matrice par défaut' },
    row: 'roles',
  },
  matrix_revision: {
    name: { de: 'Rollenmatrix', en: 'Role matrix', fr: 'Matrice des rôles' },
    row: 'roles',
  },
  own_role: {
    name: { de: 'Rolle', en: 'Role', fr: 'Rôle' },
    row: 'roles',
    fields: {
      role: { de: 'Rolle', en: 'Role', fr: 'Rôle' },
      copyOf: { de: 'Kopie der Rolle', en: 'Copy of role', fr: 'Copie du rôle' },
    },
  },
});
