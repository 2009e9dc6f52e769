import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Font } from 'fontkit';
import type { TFontDictionary } from 'pdfmake/interfaces';

const fileOf = (name: string, path: string): string =>
  join(dirname(require.resolve(`${name}/package.json`)), path);

const fontFile = (style: string): string => fileOf('pdfmake', `fonts/Roboto/Roboto-${style}.ttf`);

type Styles = Record<'normal' | 'bold' | 'italics' | 'bolditalics', string>;
const inOneStyle = (file: string): Styles => ({
  normal: file,
  bold: file,
  italics: file,
  bolditalics: file,
});

/** In the order in which they are asked for a character. */
function families(): Record<string, Styles> {
  return {
    Roboto: {
      normal: fontFile('Regular'),
      bold: fontFile('Medium'),
      italics: fontFile('Italic'),
      bolditalics: fontFile('MediumItalic'),
    },
    DejaVu: inOneStyle(fileOf('dejavu-fonts-ttf', 'ttf/DejaVuSans.ttf')),
    Emoji: inOneStyle(fileOf('@fontsource/noto-emoji', 'files/noto-emoji-emoji-400-normal.woff')),
  };
}

/** Direction marks, joiners and skin tones, which have no shape of their own. */
const INVISIBLE = /\p{Cf}|(?![\t\n\r])\p{Cc}|\p{Variation_Selector}|\p{Emoji_Modifier}|\u{20e3}/gu;
const ALWAYS_IN_FIRST_FONT = /^[\t\n\r\x20-\x7e\xa0-\xff]*$/;
/** Stands for a character that no font has. */
const UNKNOWN = '[?]';

/** A stretch of text in one font. Without `font`, it is in the first. */
export interface Run {
  text: string;
  font?: string;
}

/** The fonts of every PDF, and which of them has which character. */
export class Fonts {
  private static loaded?: Promise<Fonts>;
  private readonly styles = families();
  private readonly faces = new Map<string, Font>();

  private constructor(private readonly open: (file: string) => Font) {}

  /** pdfmake requires fontkit, and Node fails if an import of that is under way meanwhile. */
  static load(): Promise<Fonts> {
    return (this.loaded ??= import('pdfmake')
      .then(() => import('fontkit'))
      .then((fontkit) => new Fonts((file) => fontkit.create(readFileSync(file)) as Font)));
  }

  get dictionary(): TFontDictionary {
    return this.styles;
  }

  isOurs(file: string): boolean {
    return Object.values(this.styles).some((styles) => Object.values(styles).includes(file));
  }

  /** The file of the one font that prints most of the text, for where fonts cannot be mixed. */
  bestFor(text: string): { file: string; text: string } {
    const characters = [...text.replace(INVISIBLE, '')];
    const lacking = (name: string): number => characters.filter((c) => !this.has(name, c)).length;
    const name = lacking('DejaVu') < lacking('Roboto') ? 'DejaVu' : 'Roboto';
    return {
      file: (this.styles[name] as Styles).normal,
      text: characters.map((c) => (this.has(name, c) ? c : UNKNOWN)).join(''),
    };
  }

  runs(text: string): Run[] {
    const visible = text.replace(INVISIBLE, '');
    if (ALWAYS_IN_FIRST_FONT.test(visible)) return [{ text: visible }];
    const runs: Run[] = [];
    for (const character of visible) {
      const found = Object.keys(this.styles).find((name) => this.has(name, character));
      const font = found === 'Roboto' ? undefined : found;
      const shown = found ? character : UNKNOWN;
      const last = runs.at(-1);
      if (last && last.font === font) last.text += shown;
      else runs.push({ text: shown, ...(font && { font }) });
    }
    return runs;
  }

  /** In points. */
  widthOf(text: string, size: number): number {
    return this.runs(text).reduce((sum, run) => {
      const face = this.face(run.font ?? 'Roboto');
      return sum + (face.layout(run.text).advanceWidth / face.unitsPerEm) * size;
    }, 0);
  }

  private has(name: string, character: string): boolean {
    return (
      /[\t\n\r]/.test(character) ||
      this.face(name).hasGlyphForCodePoint(character.codePointAt(0) ?? 0)
    );
  }

  private face(name: string): Font {
    const face = this.faces.get(name) ?? this.open((this.styles[name] as Styles).normal);
    this.faces.set(name, face);
    return face;
  }
}

/** Text without the characters that have no shape. */
export function printable(text: string): string {
  return text.replace(INVISIBLE, '');
}
