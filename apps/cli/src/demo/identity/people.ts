import { SHEET_ROLES, SUPERADMIN } from '@remise/authz';
import { DEFAULT_TIME_ZONE, dayOf, type ApiClient } from '@remise/contracts';
import { DEMO_PASSWORD, demoAddress } from '@remise/contracts/identity/auth';
import { enrol, type Enrolled } from '@remise/contracts/identity/enrol';
import type { DemoClub, DemoSlug } from '../demo-club';

const FIRST_NAMES: Record<DemoSlug, string> = {
  dampfbahn:
    'Anna Beat Claudia Daniel Esther Fritz Gabi Hans Irene Jakob Käthi Luca Monika Niklaus Olivia Peter Regula',
  tramclub:
    'Reto Silvia Thomas Ursula Viktor Wanda Xaver Yvonne Zeno Alice Bruno Céline Dario Eva Felix Gina Heinz',
};
const LAST_NAMES =
  'Muster Beispiel Kesselmann Weichler Dampfer Schwellenried Pufferli Kohler Tenderli Signalberg Rangierer Gleisner Bremsli Stellwerder Kuppler Perroner Fahrplaner';

/** One invented person for each role. */
export async function seedPeople(superadmin: ApiClient, slug: DemoSlug): Promise<DemoClub> {
  const people = await Promise.all(
    SHEET_ROLES.map((role, index) => {
      const [firstName = '', lastName = ''] = [FIRST_NAMES[slug], LAST_NAMES].map(
        (names) => names.split(' ')[index],
      );
      return enrol(
        superadmin,
        {
          firstName,
          lastName,
          email: demoAddress(slug, role),
          roles: [role],
          street: `Bahnhofstrasse ${role}`,
          postcode: '9990',
          town: 'Musterthal',
          mobile: `+41 00 555 00 ${10 + role}`,
          memberNumber: String(100 + role),
          joinedOn: `${1998 + role}-04-01`,
        },
        DEMO_PASSWORD,
      );
    }),
  );
  const holder = (role: number): Enrolled => people[SHEET_ROLES.indexOf(role)] as Enrolled;
  return {
    slug,
    today: dayOf(new Date(), DEFAULT_TIME_ZONE),
    as: (role) => (role === SUPERADMIN ? superadmin : holder(role).client),
    user: (role) => holder(role).user,
  };
}
