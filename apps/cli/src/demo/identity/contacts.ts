import { addresses, sharedAddresses } from '@remise/contracts/identity/addresses';
import { groups } from '@remise/contracts/identity/groups';
import type { DemoClub } from '../demo-club';

const OWN = [
  {
    name: 'Kesselbau Beispiel AG',
    contact: 'Urs Nietli',
    street: 'Werkstrasse 4',
    postcode: '9990',
    town: 'Musterthal',
    phone: '+41 00 555 01 10',
    email: 'werk@kesselbau.example',
  },
  {
    name: 'Kohlenhandel Schwarzmuster',
    street: 'Am Gleis 12',
    postcode: '9991',
    town: 'Untermuster',
    note: 'Liefert dienstags.',
  },
  {
    name: 'Reisebüro Fernweh',
    contact: 'Lea Koffer',
    postcode: '9980',
    town: 'Beispielstadt',
    email: 'gruppen@fernweh.example',
  },
];

const SHARED = [
  {
    name: 'Musterbahn Infrastruktur AG',
    contact: 'Trassenbüro',
    town: 'Beispielstadt',
    email: 'trassen@musterbahn.example',
  },
  { name: 'Kesselinspektorat Muster', town: 'Prüfingen', phone: '+41 00 555 02 20' },
];

const GROUPS = {
  Vorstand: [2, 3, 4, 5],
  Lokpersonal: [3, 4, 6, 8, 9, 12],
  Buffetteam: [7, 11, 13],
};

export async function seedContacts(club: DemoClub): Promise<void> {
  const count = club.slug === 'dampfbahn' ? Infinity : 1;
  const admin = club.as(2);
  await Promise.all([
    ...OWN.slice(0, count).map((address) => admin.call(addresses.create, address)),
    ...(club.slug === 'dampfbahn' ? SHARED : []).map((address) =>
      club.as(1).call(sharedAddresses.create, address),
    ),
    ...Object.entries(GROUPS)
      .slice(0, count)
      .map(([name, roles]) =>
        admin.call(groups.create, { name, memberIds: roles.map((role) => club.user(role).id) }),
      ),
  ]);
}
