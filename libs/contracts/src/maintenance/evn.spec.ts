import fc from 'fast-check';
import { Evn, evnCheckDigit, formatEvn } from './evn';

describe('EVN', () => {
  it.each([
    ['33 84 4796 100-8', '338447961008'],
    ['90 85 0008 541–4', '908500085414'],
    [' 55-85-2429-101-7 ', '558524291017'],
    ['', ''],
  ])('reads %j', (typed, stored) => {
    expect(Evn.parse(typed)).toBe(stored);
  });

  it.each(['91 85 4460 000-6', '90 85 0008 541', 'Ed 3/3', '9085000854140'])(
    'refuses %j',
    (typed) => {
      expect(Evn.safeParse(typed).success).toBe(false);
    },
  );

  it('notices any one wrong digit, and reads its own format', () => {
    const numbers = fc.stringMatching(/^\d{11}$/).map((body) => body + evnCheckDigit(body));
    fc.assert(
      fc.property(numbers, fc.nat(11), fc.integer({ min: 1, max: 9 }), (evn, place, shift) => {
        const wrong =
          evn.slice(0, place) + ((Number(evn[place]) + shift) % 10) + evn.slice(place + 1);
        expect(Evn.parse(formatEvn(evn))).toBe(evn);
        expect(Evn.safeParse(wrong).success).toBe(false);
      }),
      { seed: 1891 },
    );
  });
});
