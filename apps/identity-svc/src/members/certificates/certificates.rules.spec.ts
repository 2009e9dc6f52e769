import { addToDay } from '@remise/contracts';
import fc from 'fast-check';
import { assess, covers, expiryOf, worst } from './certificates.rules';

const DRIVER = { name: 'Lokführerausweis', validityMonths: 60, renewalMonths: 12 };
const HELD = { issuedOn: '2022-07-01', expiresOn: '2027-06-30' };

test.each([
  ['a first exam', '2022-07-01', [], '2027-06-30'],
  ['an exam on the window’s first day', '2026-07-01', [HELD], '2032-06-30'],
  ['an exam on the last valid day', '2027-06-30', [HELD], '2032-06-30'],
  ['an exam a day before the window', '2026-06-30', [HELD], '2031-06-29'],
  ['an exam after the expiry', '2027-08-15', [HELD], '2032-08-14'],
  ['an old exam that is recorded late', '2017-03-01', [HELD], '2022-02-28'],
])('the expiry after %s', (_, issuedOn, earlier, expiry) =>
  expect(expiryOf(DRIVER, issuedOn, earlier)).toBe(expiry),
);

test('a type without a validity never expires', () => {
  expect(expiryOf({ ...DRIVER, validityMonths: null }, '2027-01-01', [HELD])).toBeNull();
});

test.each([
  ['2022-06-30', 'missing', null],
  ['2022-07-01', 'valid', '2027-06-30'],
  ['2026-06-30', 'valid', '2027-06-30'],
  ['2026-07-01', 'expiring', '2027-06-30'],
  ['2027-06-30', 'expiring', '2027-06-30'],
  ['2027-07-01', 'expired', '2027-06-30'],
])('on %s the certificate is %s', (day, standing, until) =>
  expect(assess(DRIVER, [HELD], day)).toMatchObject({ standing, until }),
);

test('the worst standing decides, and among equals the earliest end', () => {
  const valid = { standing: 'valid', until: null, certificate: 'a' } as const;
  const sooner = { ...valid, until: '2030-01-01' };
  const expired = { standing: 'expired', until: '2020-01-01', certificate: 'b' } as const;
  expect([worst([valid, sooner]), worst([sooner, expired, valid]), worst([])]).toEqual([
    sooner,
    expired,
    undefined,
  ]);
});

test('a renewal before the expiry leaves no day uncovered, and never shortens', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 0, max: 1825 }),
      fc.integer({ min: 0, max: 1826 }),
      (examAfter, dayAfter) => {
        const issuedOn = addToDay(HELD.issuedOn, { days: examAfter });
        const renewal = { issuedOn, expiresOn: expiryOf(DRIVER, issuedOn, [HELD]) };
        expect(renewal.expiresOn >= HELD.expiresOn).toBe(true);
        const day = addToDay(HELD.issuedOn, { days: dayAfter });
        if (day <= renewal.expiresOn) expect(covers(HELD, day) || covers(renewal, day)).toBe(true);
      },
    ),
    { seed: 3 },
  );
});
