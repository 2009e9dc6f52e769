import type { Fitness } from '@remise/contracts/identity/directory';
import type { Assessment } from '@remise/contracts/identity/qualifications';
import type { Reader } from '@remise/service';
import { CertificateEntity, CertificateTypeEntity } from '../certificates/certificate.entity';
import { assess, covers, lapsedOn, worst } from '../certificates/certificates.rules';
import { QualificationEntity } from './qualification.entity';

type Gap = Fitness['unfit'][number]['gaps'][number];

/** Some people's certificates and what the club asks for, loaded once for any number of questions. */
export class Register {
  private readonly held = new Map<string, CertificateEntity[]>();

  private constructor(
    private readonly types: readonly CertificateTypeEntity[],
    readonly qualifications: readonly QualificationEntity[],
    certificates: readonly CertificateEntity[],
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
        reader.find(CertificateEntity, { userId, active: true }),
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

  private periods(userId: string, typeId: string): CertificateEntity[] {
    return this.held.get(userId + typeId) ?? [];
  }
}
