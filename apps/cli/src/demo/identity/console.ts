import { addToDay, type ApiClient } from '@remise/contracts';
import { apiTokens } from '@remise/contracts/identity/api-tokens';
import { myIdDocuments } from '@remise/contracts/identity/id-documents';
import { ownRoles } from '@remise/contracts/identity/roles';
import { terms } from '@remise/contracts/identity/terms';
import { users } from '@remise/contracts/identity/users';
import type { DemoClub } from '../demo-club';
import { picture } from '../pictures';

const TERMS = `Diese Bedingungen sind ein erfundenes Beispiel.

1. Ihr Zugang ist persönlich. Geben Sie Ihr Passwort niemandem weiter.
2. Personendaten aus Remise verwenden Sie nur für die Vereinsarbeit.
3. Der Verein protokolliert, wer wann was geändert hat.`;

/** Members who are rostered but never sign in. The couple shares an address. */
const WITHOUT_LOGIN = [
  {
    firstName: 'Rosa',
    lastName: 'Laternli',
    email: 'laternli@familie.example',
    town: 'Musterthal',
  },
  {
    firstName: 'Walter',
    lastName: 'Laternli',
    email: 'laternli@familie.example',
    town: 'Musterthal',
  },
  { firstName: 'Ernst', lastName: 'Ohnemail', phone: '+41 00 555 03 30', town: 'Untermuster' },
];

/** Before anyone is enrolled, so that all accept them. */
export async function seedTerms(superadmin: ApiClient): Promise<void> {
  const { id, version } = await superadmin.call(terms.create, {
    title: 'Nutzungsbedingungen',
    text: TERMS,
  });
  await superadmin.call(terms.publish, { id, version });
}

async function seedIdDocument({ as, today }: DemoClub): Promise<void> {
  const { id } = await as(2).call(myIdDocuments.create, {
    kind: 'other',
    number: 'X0000002',
    issuer: 'Musterbahn Infrastruktur AG (Zutrittsausweis)',
    expiresOn: addToDay(today, { years: 3 }),
  });
  await as(2).upload(myIdDocuments.setScan, { id }, await picture('Zutrittsausweis', '#8a5a2b'));
}

export async function seedConsole(club: DemoClub): Promise<void> {
  const admin = club.as(2);
  await Promise.all([
    seedIdDocument(club),
    admin.call(ownRoles.create, { name: 'Kasse', copyOf: 11 }),
    admin.call(apiTokens.create, { name: 'Fahrplan auf der Website', roles: [18] }),
    ...(club.slug === 'dampfbahn' ? WITHOUT_LOGIN : []).map((person) =>
      admin.call(users.create, person),
    ),
  ]);
}
