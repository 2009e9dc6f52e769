import type { Area } from '../../kit/core/area';
import { ACCOUNT_PAGES } from './sign-in/account/pages';
import { ROLE_PAGES } from './clubs/roles/pages';
import { USER_PAGES } from './members/users/pages';

export const IDENTITY_AREA: Area = {
  pages: [
    ...USER_PAGES,
    ...ROLE_PAGES,
    {
      path: 'qualification-grid',
      title: { de: 'Wer ist befähigt', en: 'Who is qualified', fr: 'Qui est qualifié' },
      access: 'users.certificates:view',
      menu: 'staff',
      load: async () => (await import('./members/qualifications/grid-page')).GridPage,
    },
    {
      path: 'groups',
      title: { de: 'Gruppen', en: 'Groups', fr: 'Groupes' },
      access: 'groups:view',
      menu: 'masterData',
      load: async () => (await import('./members/groups/groups-page')).GroupsPage,
    },
    {
      path: 'functions',
      title: { de: 'Funktionen', en: 'Functions', fr: 'Fonctions' },
      access: 'functions:view',
      menu: 'masterData',
      load: async () => (await import('./members/qualifications/functions-page')).FunctionsPage,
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
          load: async () => (await import('./members/addresses/address-tabs')).OwnAddressesTab,
        },
        {
          path: 'shared',
          title: { de: 'Alle Vereine', en: 'All clubs', fr: 'Toutes les associations' },
          access: 'addresses.shared:view',
          load: async () => (await import('./members/addresses/address-tabs')).SharedAddressesTab,
        },
      ],
    },
    {
      path: 'certificate-types',
      title: { de: 'Nachweise', en: 'Certificate types', fr: 'Types d’attestation' },
      access: 'certificate-types:view',
      menu: 'settings',
      load: async () => (await import('./members/qualifications/types-page')).TypesPage,
    },
    {
      path: 'qualifications',
      title: { de: 'Befähigungen', en: 'Qualifications', fr: 'Qualifications' },
      access: 'qualifications:view',
      menu: 'settings',
      load: async () =>
        (await import('./members/qualifications/qualifications-page')).QualificationsPage,
    },
    {
      path: 'settings',
      title: { de: 'Verein', en: 'Club', fr: 'Association' },
      access: 'club:view',
      menu: 'settings',
      load: async () => (await import('./clubs/clubs/club-page')).ClubPage,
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
          load: async () => (await import('./clubs/clubs/clubs-tab')).ClubsTab,
        },
        {
          path: 'superadmins',
          title: { de: 'SuperAdmins', en: 'SuperAdmins', fr: 'SuperAdmins' },
          access: 'superadmin',
          load: async () => (await import('./clubs/clubs/superadmins-tab')).SuperadminsTab,
        },
      ],
    },
    {
      path: 'terms',
      title: { de: 'Nutzungsbedingungen', en: 'Terms of use', fr: 'Conditions d’utilisation' },
      access: 'terms:view',
      menu: 'settings',
      load: async () => (await import('./clubs/terms/terms-page')).TermsPage,
    },
    {
      path: 'terms/:id',
      title: { de: 'Fassung', en: 'Version', fr: 'Version' },
      access: 'terms:view',
      load: async () => (await import('./clubs/terms/version-page')).VersionPage,
    },
    {
      path: 'api-tokens',
      title: { de: 'API-Tokens', en: 'API tokens', fr: 'Jetons d’API' },
      access: 'users:create',
      menu: 'settings',
      load: async () => (await import('./sign-in/api-tokens/tokens-page')).TokensPage,
    },
    ...ACCOUNT_PAGES,
  ],
  homeCards: [
    {
      access: 'account.certificates:view',
      order: 60,
      load: async () => (await import('./sign-in/account/fitness-card')).FitnessCard,
    },
  ],
};
