import { addToDay, type Option } from '@remise/contracts';
import { certificateTypes, certificates } from '@remise/contracts/identity/certificates';
import { functions } from '@remise/contracts/identity/functions';
import { users } from '@remise/contracts/identity/users';
import type { DemoClub } from '../demo-club';

const DRIVER = 'Lokführerausweis';
const MEDICAL = 'Medizinische Tauglichkeit';
const BOILER = 'Kesselwärterprüfung';
const GUARD = 'Fahrdienstprüfung';
const FIRST_AID = 'Erste Hilfe';

/** By role: the holder's functions, and the days until each certificate expires. */
const CREW: Record<number, [string[], Record<string, number | null>]> = {
  2: [['Zugchef', 'Zugbegleiter'], { [GUARD]: 900, [MEDICAL]: 500, [FIRST_AID]: 300 }],
  3: [['Lokführer', 'Heizer'], { [DRIVER]: 1200, [MEDICAL]: 700, [BOILER]: null }],
  4: [['Lokführer', 'Heizer'], { [DRIVER]: 800, [MEDICAL]: 600, [BOILER]: null }],
  5: [['Zugchef', 'Rangierer'], { [GUARD]: 1100, [MEDICAL]: 800, [FIRST_AID]: 45 }],
  6: [['Heizer'], { [BOILER]: null }],
  7: [['Service', 'Billettverkauf'], {}],
  8: [['Lokführer', 'Zugbegleiter'], { [DRIVER]: 20, [MEDICAL]: 400 }],
  9: [
    ['Lokführer', 'Rangierer', 'Billettverkauf'],
    { [DRIVER]: 600, [GUARD]: 600, [MEDICAL]: -30 },
  ],
  10: [['Zugchef', 'Zugbegleiter'], { [GUARD]: 700, [MEDICAL]: 450 }],
  11: [['Service', 'Zugbegleiter'], { [FIRST_AID]: -100 }],
  12: [['Heizer', 'Zugbegleiter'], { [BOILER]: null }],
  13: [['Zugbegleiter', 'Service', 'Billettverkauf'], {}],
};

const idOf = (options: readonly Option[], wanted: string): string =>
  options.find(({ name }) => name === wanted)?.id ?? '';

export async function seedQualifications(club: DemoClub): Promise<void> {
  const admin = club.as(2);
  const [jobs, types] = await Promise.all([
    admin.call(functions.list, {}),
    admin.call(certificateTypes.list, {}),
  ]);
  const crew = Object.entries(CREW).filter(
    ([role]) => club.slug === 'dampfbahn' || Number(role) <= 6,
  );
  await Promise.all(
    crew.flatMap(([role, [held, daysLeft]]) => {
      const { id, version } = club.user(Number(role));
      const functionIds = held.map((name) => idOf(jobs.items, name));
      return [
        admin.call(users.setFunctions, { id, version, functionIds }),
        ...Object.entries(daysLeft).map(([name, days]) =>
          admin.call(certificates.create, {
            userId: id,
            typeId: idOf(types.items, name),
            issuedOn: addToDay(club.today, { days: -500 - 17 * Number(role) }),
            expiresOn: days === null ? null : addToDay(club.today, { days }),
          }),
        ),
      ];
    }),
  );
}
