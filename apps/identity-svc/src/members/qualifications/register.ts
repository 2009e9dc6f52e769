import { addToDay } from '@remise/contracts';
import type { Fitness, FitnessOverTime } from '@remise/contracts/identity/directory';
import type { Assessment } from '@remise/contracts/identity/qualifications';
import { sql, type Reader } from '@remise/service';
import { CertificateTypeEntity } from '../certificates/certificate.entity';
import { assess, covers, lapsedOn, worst, type Period } from '../certificates/certificates.rules';
import { QualificationEntity } from './qualification.entity';

type Gap = Fitness['unfit'][number]['gaps'][number];

type Held = Period & { readonly userId: string; readonly typeId: string };

/** Some people's certificates and what the club asks for, loaded once for any number of questions. */
export class Register {
  private readonly held = new Map<string, Period[]>();

  private constructor(
    private readonly types: readonly CertificateTypeEntity[],
    readonly qualifications: readonly QualificationEntity[],
    certificates: readonly Held[],
  ) {
    for (const certificate of certificates) {
      const { userId, typeId } = certificate;
      this.held.set(userId + typeId, [...this.periods(userId, typeId), certificate]);
    }
  }

  static async of(reader: Reader, people: readonly { id: string }[]): Promise<Register> {
    const userId = people.map(({ id }) => id);
    return new Register(
      ...(await Promise.all([
        reader.find(CertificateTypeEntity, {}, 'name'),
        reader.find(QualificationEntity, {}, 'name'),
        reader.query<Held>(sql`
          SELECT user_id AS "userId", type_id AS "typeId", issued_on AS "issuedOn", expires_on AS "expiresOn"
          FROM certificate WHERE club_id = ${reader.ctx.club.id} AND user_id = ANY(${userId}) AND active`),
      ])),
    );
  }

  /** The certificate types that these qualifications are made of. */
  needs(qualificationIds: readonly string[]): CertificateTypeEntity[] {
    const ids = this.qualifications
      .filter(({ id }) => qualificationIds.includes(id))
      .flatMap((qualification) => qualification.certificateTypeIds);
    return this.types.filter(({ id }) => ids.includes(id));
  }

  assess(
    userId: string,
    needs: readonly CertificateTypeEntity[],
    day: string,
  ): Assessment | undefined {
    return worst(needs.map((type) => assess(type, this.periods(userId, type.id), day)));
  }

  gaps(userId: string, needs: readonly CertificateTypeEntity[], day: string): Gap[] {
    return needs.flatMap((type) => {
      const periods = this.periods(userId, type.id);
      if (periods.some((period) => covers(period, day))) return [];
      return { certificate: type.name, expiredOn: lapsedOn(periods, day) };
    });
  }

  /** The gaps on the first day, and from each later one on which a certificate begins or has ended. */
  stretches(
    userId: string,
    needs: readonly CertificateTypeEntity[],
    first: string,
    last: string,
  ): FitnessOverTime['stretches'] {
    const days = new Set([first]);
    for (const { issuedOn, expiresOn } of needs.flatMap(({ id }) => this.periods(userId, id))) {
      if (first < issuedOn && issuedOn <= last) days.add(issuedOn);
      if (expiresOn && first <= expiresOn && expiresOn < last)
        days.add(addToDay(expiresOn, { days: 1 }));
    }
    return [...days].sort().map((from) => ({ from, gaps: this.gaps(userId, needs, from) }));
  }

  private periods(userId: string, typeId: string): Period[] {
    return this.held.get(userId + typeId) ?? [];
  }
}
