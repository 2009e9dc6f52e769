import { inEachLanguage, recordProblems, type Problem } from '@remise/contracts';
import { IMPORT_FIELDS } from '@remise/contracts/data/import-fields';
import { rowProblems } from '@remise/contracts/data/import-problems';
import type { SheetFields } from '@remise/contracts/data/sheets';
import type { ClubRecord } from '@remise/service';
import type { Importer, RowValues } from './importer';
import { Recogniser, changesOf, markerFor } from './recognise';

type TakenRow = RowValues & { readonly '#row': number };

/** Which row of a file is which record. Each record goes to one row, and none becomes another. */
export class Matches {
  private readonly marksOf: ReturnType<typeof markerFor>;
  private readonly active: Recogniser;
  private readonly inactive: Recogniser;
  private readonly rows: Recogniser<TakenRow>;
  private readonly claims = new Map<ClubRecord, number>();
  /** Records whose key the file gives to something else. Its numbering cannot be trusted for them. */
  private readonly contested: Recogniser;

  constructor(
    private readonly importer: Importer,
    private readonly allowsRenaming: boolean,
  ) {
    this.marksOf = markerFor(importer);
    this.active = new Recogniser(importer, this.marksOf);
    this.inactive = new Recogniser(importer, this.marksOf);
    this.contested = new Recogniser(importer, this.marksOf);
    this.rows = new Recogniser(importer, this.marksOf);
  }

  learn(record: ClubRecord): void {
    (record.active ? this.active : this.inactive).learn(record);
  }

  /** The free record that already says all that the row says. */
  identical(values: RowValues): ClubRecord | undefined {
    for (const record of this.active.candidates(values)) {
      if (this.claims.has(record)) continue;
      if (Object.keys(changesOf(this.importer, record, values)).length === 0) return record;
      if (this.contradictions(record, values).length > 0) this.contested.learn(record);
    }
    return undefined;
  }

  /** The record that the row stands for, whether or not the two agree. */
  find(values: RowValues): ClubRecord | undefined {
    const [record, another] = this.active.candidates(values);
    if (another) throw rowProblems.severalMatch();
    return record;
  }

  checkChange(record: ClubRecord, values: RowValues, changes: RowValues): void {
    const differing = this.contradictions(record, values);
    if (differing.length > 0) throw this.otherRecord(record, differing);
    const row = this.claims.get(record);
    if (row) throw rowProblems.repeated({ row });
    this.checkFree(changes);
  }

  /** Refuses a row that is there already: in the file, under another key, or deactivated. */
  checkNew(values: RowValues): void {
    const { nameOf, isNamedOnce } = this.importer;
    this.checkFree(values);
    const [namesake] = isNamedOnce ? this.rows.candidates(values) : [];
    const twin =
      (namesake && this.contradictions(namesake, values).length === 0 ? namesake : undefined) ??
      this.rows.twinOf(values);
    if (twin) throw rowProblems.repeated({ row: twin['#row'] });
    const [known = this.active.twinOf(values)] = this.contested.alike(values);
    if (known) throw rowProblems.underOtherKey({ name: nameOf(known), key: this.keyOf(known) });
    const former =
      [...this.inactive.candidates(values)].find(
        (record) => this.contradictions(record, values).length === 0,
      ) ?? this.inactive.twinOf(values);
    if (former) throw rowProblems.inactive({ name: nameOf(former) });
  }

  /** The row will be written, as this record or as a new one. */
  take(row: number, values: RowValues, record?: ClubRecord): void {
    const taken = { '#row': row, ...record, ...values };
    if (!record) return this.rows.learn(taken, this.marksOf(values));
    this.claims.set(record, row);
    this.active.setAside(record);
    this.contested.setAside(record);
    this.rows.learn(taken);
  }

  private contradictions(record: object, values: RowValues): string[] {
    return this.allowsRenaming ? [] : (this.importer.contradictions?.(record, values) ?? []);
  }

  private checkFree(values: RowValues): void {
    const [field, row] = this.rows.holderOf(values) ?? [];
    if (field && row) throw rowProblems.repeated({ row: row['#row'] }).at(field);
    const [taken] = this.active.holderOf(values) ?? [];
    if (taken) throw recordProblems.duplicate().at(taken);
  }

  private keyOf(record: ClubRecord): string {
    const [field = ''] = this.importer.unique;
    return String((record as unknown as RowValues)[field] ?? '');
  }

  private otherRecord(record: ClubRecord, differing: string[]): Problem {
    const { kind, nameOf, unique } = this.importer;
    const known: SheetFields = IMPORT_FIELDS[kind];
    const labelsOf = (names: readonly string[]): ReturnType<typeof inEachLanguage> =>
      inEachLanguage((language) => names.map((name) => known[name]?.label[language]).join(', '));
    return rowProblems.otherRecord({
      column: labelsOf(unique.slice(0, 1)),
      key: this.keyOf(record),
      name: nameOf(record),
      fields: labelsOf(differing),
    });
  }
}
