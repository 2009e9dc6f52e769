// The alphabet of GSM 03.38. One character outside it makes a whole SMS cost more than twice as much.

/** These take two places each. */
const EXTENDED = /[\^{}\\[~\]|€]/g;
const BASIC = /^[\n\r -_a-~£¥èéùìòÇØøÅåΔΦΓΛΩΠΨΣΘΞÆæßÉ¤¡ÄÖÑÜ§¿äöñüà€]*$/;

const STAND_INS: readonly (readonly [RegExp, string])[] = [
  [/[«»“”„‟″]/g, '"'],
  [/[‹›‘’‚′`´]/g, "'"],
  [/[‐‑‒–—−•·]/g, '-'],
  [/[\p{Zs}\t]/gu, ' '],
  [/[\u00ad\u200b\u2060\ufeff]/g, ''],
  [/→/g, '->'],
  [/×/g, 'x'],
  [/°/g, 'o'],
  [/œ/g, 'oe'],
  [/Œ/g, 'OE'],
  [/ł/g, 'l'],
  [/Ł/g, 'L'],
  [/đ/g, 'd'],
  [/Đ/g, 'D'],
  [/ı/g, 'i'],
  [/⁄/g, '/'],
];

export const isBasic = (text: string): boolean => BASIC.test(text);

export const basicLength = (text: string): number => text.replace(EXTENDED, '..').length;

const withStandIns = (text: string): string =>
  STAND_INS.reduce((result, [sign, standIn]) => result.replace(sign, standIn), text);

/** Replaces typographic signs, and drops the accents that the alphabet lacks. Other scripts stay. */
export function inBasicAlphabet(text: string): string {
  return Array.from(withStandIns(text.normalize()), (character) => {
    if (isBasic(character)) return character;
    const bare = withStandIns(character.normalize('NFKD').replace(/\p{M}/gu, ''));
    return bare && isBasic(bare) ? bare : character;
  }).join('');
}
