import { translate, type Language } from '@remise/contracts';
import { layOutGraph, timetablesOf, type Point } from '@remise/contracts/operations/graph-layout';
import { GRAPH_LABELS, type TrainGraph } from '@remise/contracts/operations/train-graph';
import { TRAIN_LABELS } from '@remise/contracts/operations/trains';
import { INK, heading, table, type Content } from '@remise/documents';

/** So many trains fit beside the places' names. */
const TRAINS_ABREAST = 8;
const FRAME = { left: 92, top: 20, width: 400 };
/** Each trainset also has its own dashes, for a printer without colour. */
const PENS = [
  { lineColor: INK.accent },
  { lineColor: '#9a5b00', dash: { length: 7, space: 2 } },
  { lineColor: '#1d527d', dash: { length: 3, space: 2 } },
  { lineColor: '#6b3f8f', dash: { length: 11, space: 4 } },
];

/** A table for each direction, with a column for each train. */
export function timetableBlock(graph: TrainGraph, language: Language): Content {
  const t = translate({ ...GRAPH_LABELS, ...TRAIN_LABELS }, language);
  return timetablesOf(graph).map(({ heading: direction, courses, rows }) => [
    heading(`${t.timetable}: ${direction}`),
    Array.from({ length: Math.ceil(courses.length / TRAINS_ABREAST) }, (_, page) => {
      const part = <Cell>(cells: Cell[]): Cell[] =>
        cells.slice(page * TRAINS_ABREAST, (page + 1) * TRAINS_ABREAST);
      const shown = part(courses);
      return table(
        [
          { title: t.train, width: '*' },
          ...shown.map(({ number, title, cancelled }) => ({
            title: [number || title, cancelled ? t.trainCancelled : []].flat().join('\n'),
            width: 40,
            numeric: true,
          })),
        ],
        rows.map(({ name, times }) => [
          name,
          ...part(times).map((time, index) => (shown[index]?.cancelled ? '–' : time)),
        ]),
      );
    }),
  ]);
}

/** A text in a box of its own, which takes no room in the page's flow. */
const label = (text: string, { x, y }: Point, width: number, style: object): Content => ({
  columns: [{ text, width, fontSize: 7.5, ...style }],
  relativePosition: { x, y },
});

const shortened = (text: string, length: number): string =>
  text.length > length ? `${text.slice(0, length - 1)}…` : text;

export function graphBlock(graph: TrainGraph, language: Language): Content {
  const t = translate(GRAPH_LABELS, language);
  const height = Math.min(560, Math.max(150, 22 * graph.places.length));
  const { times, places, courses, conflicts } = layOutGraph(graph, { ...FRAME, height });
  const running = courses.filter(({ cancelled }) => !cancelled);
  const titles = new Map(running.map(({ runId, title }) => [runId, title]));
  const penOf = (runId: string): (typeof PENS)[number] =>
    PENS[[...titles.keys()].indexOf(runId) % PENS.length] as (typeof PENS)[number];
  const drawn = (
    points: Point[],
    lineWidth: number,
    pen: object,
  ): { type: 'polyline'; points: Point[]; lineWidth: number } => ({
    type: 'polyline',
    points,
    lineWidth,
    ...pen,
  });
  const canvas = [
    ...times.map(({ from, to, strong }) =>
      drawn([from, to], strong ? 0.6 : 0.25, { lineColor: INK.rule }),
    ),
    ...places.map(({ from, to, strong }) =>
      drawn([from, to], strong ? 0.7 : 0.4, { lineColor: strong ? INK.muted : INK.rule }),
    ),
    ...running.flatMap(({ runId, points, stand }) => [
      drawn(points, 1.3, penOf(runId)),
      ...(stand.length > 0 ? [drawn(stand, 1.3, penOf(runId))] : []),
    ]),
    ...conflicts.map((point) => ({
      type: 'ellipse' as const,
      ...point,
      r1: 7,
      r2: 7,
      lineWidth: 1.5,
      lineColor: INK.alert,
    })),
  ];
  const legend = [...titles].map(([runId, title]): Content => ({
    columns: [
      {
        width: 30,
        stack: [
          {
            canvas: [
              drawn(
                [
                  { x: 0, y: 6 },
                  { x: 24, y: 6 },
                ],
                1.3,
                penOf(runId),
              ),
            ],
          },
        ],
      },
      { text: title, fontSize: 8 },
    ],
    margin: [FRAME.left, 0, 0, 0],
  }));
  return {
    unbreakable: true,
    stack: [
      heading(`${t.graph}: ${graph.name}`),
      ...times.flatMap(({ from, label: time }) =>
        time
          ? [label(time, { x: from.x - 20, y: 6 }, 40, { alignment: 'center', color: INK.muted })]
          : [],
      ),
      ...places.map(({ from, label: name, strong }) =>
        label(shortened(name, 18), { x: 0, y: from.y - 5 }, FRAME.left - 6, {
          alignment: 'right',
          bold: strong,
        }),
      ),
      ...running.flatMap(({ runId, number, labelAt: { x, y } }) =>
        number
          ? [
              label(shortened(number, 8), { x: x + 3, y: y - 5 }, 44, {
                bold: true,
                color: penOf(runId).lineColor,
              }),
            ]
          : [],
      ),
      { canvas, margin: [0, 0, 0, 8] },
      ...legend,
      { text: t.planningAid, fontSize: 8, color: INK.muted, margin: [0, 4, 0, 0] },
    ],
  };
}
