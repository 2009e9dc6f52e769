import type { Transaction } from '@remise/service';
import { CertificateTypeEntity } from '../../members/certificates/certificate.entity';
import { FunctionEntity } from '../../members/functions/function.entity';
import { QualificationEntity } from '../../members/qualifications/qualification.entity';

/** Editable defaults, which the club's operator must confirm. The driver's figures follow the VTE. */
const CERTIFICATE_TYPES = [
  { name: 'Lokführerausweis', validityMonths: 60, renewalMonths: 12 },
  { name: 'Medizinische Tauglichkeit', validityMonths: 36, renewalMonths: 3 },
  { name: 'Kesselwärterprüfung', validityMonths: null, renewalMonths: 0 },
  { name: 'Fahrdienstprüfung', validityMonths: 60, renewalMonths: 12 },
  { name: 'Erste Hilfe', validityMonths: 24, renewalMonths: 3 },
];

const QUALIFICATIONS = {
  Triebfahrzeugführung: ['Lokführerausweis', 'Medizinische Tauglichkeit'],
  Kesselbedienung: ['Kesselwärterprüfung'],
  Fahrdienst: ['Fahrdienstprüfung', 'Medizinische Tauglichkeit'],
  Nothilfe: ['Erste Hilfe'],
};

const FUNCTIONS: readonly (readonly [string, string, ...(keyof typeof QUALIFICATIONS)[]])[] = [
  ['Lokführer', 'Lf', 'Triebfahrzeugführung'],
  ['Heizer', 'Hz', 'Kesselbedienung'],
  ['Zugchef', 'Zc', 'Fahrdienst'],
  ['Rangierer', 'Ra', 'Fahrdienst'],
  ['Zugbegleiter', 'Zb'],
  ['Service', 'Sv'],
  ['Billettverkauf', 'Bv'],
];

const idsOf = (records: { id: string; name: string }[], names: readonly string[]): string[] =>
  records.filter(({ name }) => names.includes(name)).map(({ id }) => id);

export async function addStartingData(tx: Transaction): Promise<void> {
  const types = await tx.insertMany(CertificateTypeEntity, CERTIFICATE_TYPES);
  const qualifications = await tx.insertMany(
    QualificationEntity,
    Object.entries(QUALIFICATIONS).map(([name, needs]) => ({
      name,
      certificateTypeIds: idsOf(types, needs),
    })),
  );
  await tx.insertMany(
    FunctionEntity,
    FUNCTIONS.map(([name, abbreviation, ...needs]) => ({
      name,
      abbreviation,
      qualificationIds: idsOf(qualifications, needs),
    })),
  );
}
