import * as z from 'zod';
import { Day, defineOperations, defineTexts, listFields, optional, pageOf, prose } from '..';
import { recordFields, requiredLine } from '..';
import { correctable, deactivatedWithReason, optionalReason } from './corrections';
import { lifecycleOfVehicle, ofVehicle, versionOfVehicle } from './of-vehicle';

const LOAN_DIRECTIONS = ['out', 'in'] as const;
export type LoanDirection = (typeof LOAN_DIRECTIONS)[number];

export const LOAN_DIRECTION_NAMES = defineTexts({
  out: { de: 'Ausgeliehen an', en: 'Lent to', fr: 'Prêté à' },
  in: { de: 'Geliehen von', en: 'Borrowed from', fr: 'Emprunté à' },
});

const required = { direction: z.enum(LOAN_DIRECTIONS), partner: requiredLine(), startsOn: Day };
const fields = {
  ...required,
  endsOn: Day.nullable().describe('The last day; null while the end is open.'),
  remark: prose(1000),
};

export const Loan = z
  .object({ ...recordFields, ...ofVehicle, ...fields, ...correctable })
  .meta({ id: 'Loan' });
export type Loan = z.infer<typeof Loan>;

const PATH = '/clubs/{club}/vehicles/{vehicleId}/loans';

export const loans = defineOperations('maintenance', 'loans', {
  list: {
    summary: 'List a vehicle’s loans',
    route: `GET ${PATH}`,
    permission: 'vehicles.loans:view',
    input: { ...ofVehicle, ...listFields('-startsOn', 'partner') },
    output: pageOf(Loan),
  },
  create: {
    summary: 'Lend or borrow a vehicle',
    route: `POST ${PATH}`,
    permission: 'vehicles.loans:edit',
    status: 201,
    input: { ...ofVehicle, ...optional(fields), ...required },
    output: Loan,
  },
  update: {
    summary: 'Change a loan',
    route: `PATCH ${PATH}/{id}`,
    permission: 'vehicles.loans:edit',
    input: { ...versionOfVehicle, ...optional(fields), ...optionalReason },
    output: Loan,
  },
  ...deactivatedWithReason(lifecycleOfVehicle(PATH, 'vehicles.loans', Loan)),
});
