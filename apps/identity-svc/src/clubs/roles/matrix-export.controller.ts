import { Controller } from '@nestjs/common';
import { PAGES, RESOURCES, pageName } from '@remise/authz';
import {
  defineTexts,
  toCsv,
  translate,
  type Download,
  type InputOf,
  type Language,
} from '@remise/contracts';
import { roles } from '@remise/contracts/identity/roles';
import { PdfRenderer, INK, facts, heading, table, type Content } from '@remise/documents';
import { FileStore } from '@remise/files';
import { Context, Handles, Store } from '@remise/service';
import type { ClubMatrix } from './club-matrix';
import { Matrices } from './matrices';

/** As many as fit beside the page's name on A4. */
const ROLES_PER_TABLE = 18;

const TEXTS = defineTexts({
  title: { de: 'Rollenmatrix', en: 'Role matrix', fr: 'Matrice des rôles' },
  page: { de: 'Seite', en: 'Page', fr: 'Page' },
  roles: { de: 'Rollen', en: 'Roles', fr: 'Rôles' },
  legend: {
    de: 'V ansehen · E bearbeiten · C erstellen · Do Eigenes deaktivieren · Da alles deaktivieren · * vom Verein geändert',
    en: 'V view · E edit · C create · Do deactivate one’s own · Da deactivate anything · * changed by the club',
    fr: 'V consulter · E modifier · C créer · Do désactiver le sien · Da tout désactiver · * modifié par l’association',
  },
});

function toSheet(whole: ClubMatrix, language: Language): Buffer {
  const { roles: columns, matrix } = whole.club;
  const header = [
    'resource',
    'page',
    'scope',
    'source',
    ...columns.map((role) => `${role} ${whole.nameOf(role, language)}`),
  ];
  const rows = RESOURCES.map((resource) => [
    resource,
    pageName(resource)[language],
    PAGES[resource].scope,
    PAGES[resource].source,
    ...columns.map((role) => matrix.mark(resource, role)),
  ]);
  return Buffer.from(toCsv([header, ...rows]));
}

function toPaper(whole: ClubMatrix, language: Language): Content {
  const t = translate(TEXTS, language);
  const { roles: all, matrix, base } = whole.club;
  const tables = Array.from(
    { length: Math.ceil(all.length / ROLES_PER_TABLE) },
    (_, index): Content => {
      const columns = all.slice(index * ROLES_PER_TABLE, (index + 1) * ROLES_PER_TABLE);
      const rows = RESOURCES.map((resource) => [
        pageName(resource)[language],
        ...columns.map((role) => {
          const mark = matrix.mark(resource, role);
          return mark === base.mark(resource, role) ? mark : `${mark}*`;
        }),
      ]);
      const titles = [
        { title: t.page, width: '*' } as const,
        ...columns.map((role) => ({ title: String(role), width: 22 })),
      ];
      return { stack: [table(titles, rows)], fontSize: 7, margin: [0, 0, 0, 12] };
    },
  );
  return [
    { text: t.legend, color: INK.muted, fontSize: 8, margin: [0, 0, 0, 6] },
    ...tables,
    heading(t.roles),
    facts(all.map((role) => [String(role), whole.nameOf(role, language)])),
  ];
}

@Controller()
export class MatrixExportController {
  constructor(
    private readonly store: Store,
    private readonly matrices: Matrices,
    private readonly files: FileStore,
    private readonly pdf: PdfRenderer,
  ) {}

  @Handles(roles.export)
  async export(ctx: Context, { format }: InputOf<typeof roles.export>): Promise<Download> {
    const whole = await this.matrices.of(this.store.read(ctx));
    const title = TEXTS.title[ctx.language];
    return format === 'csv'
      ? this.files.offer(`${title}.csv`, 'text/csv; charset=utf-8', toSheet(whole, ctx.language))
      : this.pdf.download(ctx, {
          title,
          landscape: true,
          content: toPaper(whole, ctx.language),
        });
  }
}
