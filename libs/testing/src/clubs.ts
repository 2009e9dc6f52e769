import { randomUUID } from 'node:crypto';
import { SUPERADMIN, type Role } from '@remise/authz';
import type { ApiClient } from '@remise/contracts';
import { DEMO_PASSWORD } from '@remise/contracts/identity/auth';
import { clubs } from '@remise/contracts/identity/clubs';
import { enrol, type Enrolled } from '@remise/contracts/identity/enrol';
import { ORIGIN, demoClient } from './installation';

/** A new, empty club for one test or one file. */
export class TestClub {
  private readonly holders = new Map<Role, Promise<Enrolled>>();
  private count = 0;

  private constructor(
    readonly id: string,
    readonly slug: string,
    readonly superadmin: ApiClient,
  ) {}

  static async create(origin = ORIGIN): Promise<TestClub> {
    const slug = `club-${randomUUID().slice(0, 8)}`;
    const superadmin = await demoClient(slug, SUPERADMIN, origin);
    const { id } = await superadmin.call(clubs.create, {
      slug,
      name: `Testverein ${slug.slice(5)}`,
    });
    return new TestClub(id, slug, superadmin);
  }

  /** The same person each time that a role is asked for. */
  holder(role: Role): Promise<Enrolled> {
    const holder = this.holders.get(role) ?? this.enrol(role);
    this.holders.set(role, holder);
    return holder;
  }

  async as(role: Role): Promise<ApiClient> {
    return role === SUPERADMIN ? this.superadmin : (await this.holder(role)).client;
  }

  /** One more person, who signs in with `DEMO_PASSWORD`. */
  enrol(...roles: Role[]): Promise<Enrolled> {
    const number = ++this.count;
    const person = {
      firstName: 'Test',
      lastName: `Person ${number}`,
      email: `p${number}@${this.slug}.example`,
      roles,
    };
    return enrol(this.superadmin, person, DEMO_PASSWORD);
  }
}
