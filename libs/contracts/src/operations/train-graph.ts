import * as z from 'zod';
import { Id, defineTexts } from '..';

/** Minutes on the clock since the day's midnight, which may be negative or pass 1,440. */
const Minute = z.number();

const Call = z.object({
  place: z.int().describe('An index into `places`.'),
  arrival: Minute,
  departure: Minute,
});
export type GraphCall = z.infer<typeof Call>;

/** A train, for as long as it keeps its direction on the line. */
const Course = z.object({
  trainId: Id,
  runId: Id,
  number: z.string(),
  title: z.string(),
  cancelled: z.boolean(),
  calls: z.array(Call),
});
export type Course = z.infer<typeof Course>;

export const TrainGraph = z
  .object({
    name: z.string(),
    isLine: z.boolean().describe('False for routes on no stored line, whose tracks are not known.'),
    places: z.array(
      z.object({
        name: z.string(),
        metres: z.int(),
        crossing: z.boolean(),
        doubleTrack: z.boolean(),
      }),
    ),
    courses: z.array(Course),
    conflicts: z.array(z.object({ minute: Minute, metres: z.number() })),
  })
  .meta({
    id: 'TrainGraph',
    description: 'The trains of a day on one line, by time and distance.',
  });
export type TrainGraph = z.infer<typeof TrainGraph>;

export const GRAPH_LABELS = defineTexts({
  graph: { de: 'Bildfahrplan', en: 'Train graph', fr: 'Horaire graphique' },
  timetable: { de: 'Fahrplan', en: 'Timetable', fr: 'Horaire' },
  planningAid: {
    de: 'Eine Planungshilfe, keine Zugsicherung: Es gelten die Fahrdienstvorschriften und die Anordnungen des Fahrdienstes.',
    en: 'A planning aid, and no train protection: the operating rules and the dispatcher’s orders apply.',
    fr: 'Une aide à la planification, et non un système de sécurité : les prescriptions de circulation et les ordres du chef-circulation font foi.',
  },
});
