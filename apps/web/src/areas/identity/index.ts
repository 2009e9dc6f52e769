import type { Area } from '../../kit/core/area';
import { ACCOUNT_PAGES } from './account/pages';
import { ROLE_PAGES } from './roles/pages';
import { USER_PAGES } from './users/pages';

export const IDENTITY_AREA: Area = {
  pages: [
    ...USER_PAGES,
    ...ROLE_PAGES,
    {
      path: 'qualification-grid',
      title: { de: 'Wer ist befähigt', en: 'Who is qualified', fr: 'Qui est qualifié' },
      access: 'users.certificates:view',
      menu: 'staff',
      load: async () => (await import('./qualifications/grid-page')).GridPage,
    },
    {
      path: 'groups',
      title: { de: 'Gruppen', en: 'Groups', fr: 'Groupes' },
      access: 'groups:view',
      menu: 'masterData',
      load: async () => (await import('./groups/groups-page')).GroupsPage,
    },
    {
      path: 'functions',
      title: { de: 'Funktionen', en: 'Functions', fr: 'Fonctions' },
      access: 'functions:view',
      menu: 'masterData',
      load: async () => (await import('./qualifications/functions-page')).FunctionsPage,
    },
    {
      path: 'addresses',
      title: { de: 'Adressen', en: 'Addresses', fr: 'Adresses' },
      access: ['addresses:view', 'addresses.shared:view'],
      menu: 'masterData',
      tabs: [
        {
          path: 'own',
          title: { de: 'Eigener Verein', en: 'This club', fr: 'Notre association' },
          access: 'addresses:view',
          load: async () => (await import('./addresses/address-tabs')).OwnAddressesTab,
        },
        {
          path: 'shared',
          title: { de: 'Alle Vereine', en: 'All clubs', fr: 'Toutes les associations' },
          access: 'addresses.shared:view',
          load: async () => (await import('./addresses/address-tabs')).SharedAddressesTab,
        },
      ],
    },
    {
      path: 'certificate-types',
      title: { de: 'Nachweise', en: 'Certificate types', fr: 'Types d’attestation' },
      access: 'certificate-types:view',
      menu: 'settings',
      load: async () => (await import('./qualifications/types-page')).TypesPage,
    },
    {
      path: 'qualifications',
      title: { de: 'Befähigungen', en: 'Qualifications', fr: 'Qualifications' },
      access: 'qualifications:view',
      menu: 'settings',
      load: async () => (await import('./qualifications/qualifications-page')).QualificationsPage,
    },
    {
      path: 'settings',
      title: { de: 'Verein', en: 'Club', fr: 'Association' },
      access: 'club:view',
      menu: 'settings',
      load: async () => (await import('./clubs/club-page')).ClubPage,
    },
    {
      path: 'association',
      title: { de: 'Verband', en: 'All clubs', fr: 'Fédération' },
      access: 'superadmin',
      menu: 'settings',
      tabs: [
        {
          path: 'clubs',
          title: { de: 'Vereine', en: 'Clubs', fr: 'Associations' },
          access: 'superadmin',
          load: async () => (await import('./clubs/clubs-tab')).ClubsTab,
        },
        {
          path: 'superadmins',
          title: { de: 'SuperAdmins', en: 'SuperAdmins', fr: 'SuperAdmins' },
          access: 'superadmin',
          load: async () => (await import('./clubs/superadmins-tab')).SuperadminsTab,
        },
      ],
    },
    {
      path: 'terms',
      title: { de: 'Nutzungsbedingungen', en: 'Terms of use', fr: 'Conditions d’utilisation' },
      access: 'terms:view',
      menu: 'settings',
      load: async () => (await import('./terms/terms-page')).TermsPage,
    },
    {
      path: 'terms/:id',
      title: { de: 'Fassung', en: 'Version', fr: 'Version' },
      access: 'terms:view',
      load: async () => (await import('./terms/version-page')).VersionPage,
    },
    {
      path: 'api-tokens',
      title: { de: 'API-Tokens', en: 'API tokens', fr: 'Jetons d’API' },
      access: 'users:create',
      menu: 'settings',
      load: async () => (await import('./api-tokens/tokens-page')).TokensPage,
    },
    ...ACCOUNT_PAGES,
  ],
  homeCards: [
    {
      access: 'account.certificates:view',
      order: 60,
      load: async () => (await import('./account/fitness-card')).FitnessCard,
    },
  ],
};
