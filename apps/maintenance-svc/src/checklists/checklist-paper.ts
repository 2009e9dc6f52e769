import { defineTexts, fill, formatInstant, translate, type Language } from '@remise/contracts';
import {
  CHOICE_NAMES,
  entriesBySection,
  formatLimits,
  formatMeasure,
  isFinding,
  type Entry,
} from '@remise/contracts/maintenance/checklist-answers';
import type { ChecklistTemplate } from '@remise/contracts/maintenance/checklist-templates';
import type { Checklist } from '@remise/contracts/maintenance/checklists';
import {
  INK,
  facts,
  heading,
  signatures,
  type Content,
  type Paper,
  type TableCell,
} from '@remise/documents';
import type { Context } from '@remise/service';

const TEXTS = defineTexts({
  version: {
    de: 'Checkliste, Vorlage in Version {version}',
    en: 'Checklist, template version {version}',
    fr: 'Check-list, modèle en version {version}',
  },
  draft: {
    de: 'Entwurf: noch nicht abgeschlossen',
    en: 'Draft: not completed yet',
    fr: 'Brouillon : pas encore terminée',
  },
  vehicle: { de: 'Fahrzeug', en: 'Vehicle', fr: 'Véhicule' },
  work: { de: 'Arbeit Nr.', en: 'Work no.', fr: 'Travail n°' },
  run: { de: 'Anlass', en: 'Run', fr: 'Course' },
  started: { de: 'Begonnen', en: 'Started', fr: 'Commencée' },
  completed: { de: 'Abgeschlossen', en: 'Completed', fr: 'Terminée' },
  findings: { de: 'Beanstandungen', en: 'Findings', fr: 'Anomalies' },
  finding: { de: 'Beanstandet', en: 'Finding', fr: 'Anomalie' },
  defect: { de: 'Mangel Nr.', en: 'Defect no.', fr: 'Défaut n°' },
  remark: { de: 'Bemerkung', en: 'Remark', fr: 'Remarque' },
  date: { de: 'Datum', en: 'Date', fr: 'Date' },
  signature: { de: 'Name und Unterschrift', en: 'Name and signature', fr: 'Nom et signature' },
});

/** A point's photo, as a JPEG data URL. */
export interface Photo {
  readonly caption: string;
  readonly image: string;
}

function pointsTable(
  { sections, answers = [] }: Pick<Checklist, 'sections'> & Partial<Pick<Checklist, 'answers'>>,
  answerOf: (entry: Entry) => Content,
): Content {
  const row = (entry: Entry): TableCell[] => [
    { text: entry.number, color: INK.muted },
    { stack: [entry.label, entry.hint ? { text: entry.hint, color: INK.muted, fontSize: 8 } : []] },
    { text: entry.kind === 'measurement' ? formatLimits(entry) : '', color: INK.muted },
    { stack: [answerOf(entry)] },
  ];
  return entriesBySection(sections, answers).flatMap(({ title, entries }, index): Content[] => [
    heading(`${index + 1}  ${title}`),
    {
      table: { widths: [22, '*', 85, 170], body: entries.map(row) },
      layout: 'spacious',
    },
  ]);
}

export function formatAnswer({ answer, unit }: Entry, language: Language): string {
  if (answer.choice) return CHOICE_NAMES[answer.choice][language];
  return answer.valueMilli === null ? answer.text : formatMeasure(answer.valueMilli, unit);
}

export function checklistPaper(
  { language, club }: Context,
  checklist: Checklist,
  photos: readonly Photo[],
): Paper {
  const t = translate(TEXTS, language);
  const { name, vehicleName, completedAt, remark } = checklist;
  const stamp = (at: string, by: string): string => `${formatInstant(at, club.timeZone)}, ${by}`;
  const answerOf = (entry: Entry): Content => {
    const own = photos.filter(({ caption }) => caption === entry.number);
    const defect = checklist.defects.find(({ point }) => point === entry.number);
    const text = formatAnswer(entry, language) || (own.length > 0 ? '' : '–');
    return [
      isFinding(entry)
        ? { text: `${text} · ${t.finding}`, bold: true, color: INK.alert }
        : text || [],
      defect ? `${t.defect} ${defect.workNumber}` : [],
      entry.answer.note ? { text: entry.answer.note, italics: true } : [],
      ...own.map(({ image }): Content => ({ image, fit: [165, 165], margin: [0, 2] })),
    ];
  };
  const head: [string, string | number | null][] = [
    [t.vehicle, vehicleName],
    [t.work, checklist.workNumber],
    [t.run, checklist.runName],
    [t.started, stamp(checklist.createdAt, checklist.startedByName)],
    [t.completed, completedAt ? stamp(completedAt, checklist.completedByName) : t.draft],
    [t.findings, String(checklist.findings)],
  ];
  return {
    title: [name, vehicleName].filter(Boolean).join(' – '),
    subtitle: fill(t.version, { version: checklist.templateVersion }),
    content: [
      { text: checklist.description, margin: [0, 0, 0, 6] },
      facts(head.filter(([, value]) => value)),
      pointsTable(checklist, answerOf),
      remark ? [heading(t.remark), remark] : [],
    ],
  };
}

/** A template with room to write in. */
export function blankPaper({ language }: Context, template: ChecklistTemplate): Paper {
  const t = translate(TEXTS, language);
  const boxes = Object.values(CHOICE_NAMES).map((choice) => `[   ] ${choice[language]}`);
  const room = ({ kind, unit }: Entry): Content =>
    kind === 'yesNo'
      ? boxes.join('   ')
      : { text: unit || ' ', alignment: 'right', margin: [0, 4, 0, kind === 'text' ? 28 : 4] };
  return {
    title: template.name,
    subtitle: fill(t.version, { version: template.version }),
    content: [
      template.description,
      signatures(t.vehicle, `${t.work} / ${t.run}`),
      pointsTable(template, room),
      signatures(t.date, t.signature),
    ],
  };
}
