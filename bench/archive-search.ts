import { setTimeout as sleep } from 'node:timers/promises';
import { archiveSearch } from '@remise/contracts/archive/search';
import { TestClub, queryDatabase } from '@remise/testing';
import { percentile, within, type Benchmark } from './benchmark';

const ITEMS = 100_000;
const HEADS =
  'Dampf Kessel Brems Wagen Strecken Bahnhof Signal Rad Kohle Wasser Depot Fahr Güter Weichen Brücken Tunnel Achs Puffer Zug Personal';
const TAILS =
  'lokomotive prüfung plan bericht revision vertrag schaden umbau liste ordnung lager halle dienst rechnung protokoll zeichnung aufnahme satz anlage fest';
const NAMES = 'Müller Genève Zürich Bauma Dvořák Gotthard Neuchâtel Vallorbe Brienz Keller';
/** Rare and common words, parts of words, phrases, and what occurs nowhere. */
const QUERIES = [
  'Kesselprüfung',
  'brückenzeichnung',
  'mueller',
  'geneve tunnel',
  'Ae 6/6',
  'lokomotive',
  'Gotthard Signalplan',
  'A.4711',
  'Zeppelin',
  'dvorak schaden',
];

/** Each item has a title and a description of 5 compounds out of 400; one in five also has a name. */
const FILL = `
  WITH list AS (SELECT string_to_array($2, ' ') AS heads, string_to_array($3, ' ') AS tails, string_to_array($4, ' ') AS names)
  INSERT INTO archive.item (club_id, code, title, description, kind, tags, first_day, last_day)
  SELECT $1, 'A.' || n, words[1] || CASE WHEN n % 100 = 0 THEN ' Ae 6/6' ELSE '' END,
    concat_ws(' ', array_to_string(words[2:], ' und '), names[1 + (n / 7) % 50], md5(n::text)),
    (ARRAY['photo', 'plan', 'document', 'object'])[1 + n % 4], ARRAY['Schachtel ' || n % 60],
    make_date(1880 + n % 140, 1, 1), make_date(1880 + n % 140, 12, 31)
  FROM list, generate_series(1, ${ITEMS}) n, LATERAL (
    SELECT array_agg(heads[1 + abs(hashtext(n || 'h' || k)) % 20] || tails[1 + abs(hashtext(n || 't' || k)) % 20]) AS words
    FROM generate_series(1, 5) k) chosen`;

export const archive: Benchmark = async ({ origin, databaseUrl }) => {
  const club = await TestClub.create(origin);
  await queryDatabase(FILL, [club.id, HEADS, TAILS, NAMES], databaseUrl);
  await queryDatabase('VACUUM ANALYZE archive.item', [], databaseUrl);
  const member = await club.as(13);
  const times: number[] = [];
  let most = 0;
  for (let round = 0; round <= 20; round++) {
    for (const q of QUERIES) {
      const start = performance.now();
      most = Math.max(most, (await member.call(archiveSearch.list, { q })).total);
      if (round > 0) times.push(performance.now() - start);
    }
  }
  // An idle connection reports its statistics within ten seconds.
  await sleep(11_000);
  const [index] = await queryDatabase<{ scans: string }>(
    `SELECT idx_scan AS scans FROM pg_stat_user_indexes WHERE indexrelname = 'item_words'`,
    [],
    databaseUrl,
  );
  const p95 = percentile(times, 0.95);
  return [
    within(
      50,
      `p95 of a search in ${ITEMS} archive items, with facets and up to ${most} hits`,
      p95,
    ),
    {
      what: 'Scans of its trigram index',
      measured: `${index?.scans}`,
      goal: `≥ ${times.length}`,
      isMet: Number(index?.scans) >= times.length,
    },
  ];
};
