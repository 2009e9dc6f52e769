import { defineTexts } from '..';

/** The names of a vehicle's fields, for its pages and its data sheet alike. */
export const VEHICLE_LABELS = defineTexts({
  name: { de: 'Bezeichnung', en: 'Name', fr: 'Désignation' },
  kind: { de: 'Art', en: 'Kind', fr: 'Type' },
  evn: { de: 'EVN', en: 'EVN', fr: 'NEV' },
  manufacturer: { de: 'Hersteller', en: 'Manufacturer', fr: 'Constructeur' },
  builtYear: { de: 'Baujahr', en: 'Year built', fr: 'Année de construction' },
  worksNumber: { de: 'Fabriknummer', en: 'Works number', fr: 'Numéro de fabrication' },
  owner: { de: 'Eigentümer', en: 'Owner', fr: 'Propriétaire' },
  depot: { de: 'Standort', en: 'Depot', fr: 'Dépôt' },
  description: { de: 'Beschreibung', en: 'Description', fr: 'Description' },
  gaugeMm: { de: 'Spurweite', en: 'Gauge', fr: 'Écartement' },
  weightKg: { de: 'Gewicht', en: 'Weight', fr: 'Poids' },
  loadLimitKg: { de: 'Lastgrenze', en: 'Load limit', fr: 'Limite de charge' },
  lengthMm: { de: 'Länge über Puffer', en: 'Length over buffers', fr: 'Longueur hors tampons' },
  axles: { de: 'Achsen', en: 'Axles', fr: 'Essieux' },
  topSpeedKmh: { de: 'Höchstgeschwindigkeit', en: 'Top speed', fr: 'Vitesse maximale' },
  powerKw: { de: 'Leistung', en: 'Power', fr: 'Puissance' },
  brakeType: { de: 'Bremsbauart', en: 'Type of brake', fr: 'Type de frein' },
  brakeWeightGKg: { de: 'Bremsgewicht G', en: 'Brake weight G', fr: 'Poids-frein G' },
  brakeWeightPKg: { de: 'Bremsgewicht P', en: 'Brake weight P', fr: 'Poids-frein P' },
  brakeWeightRKg: { de: 'Bremsgewicht R', en: 'Brake weight R', fr: 'Poids-frein R' },
  brakeWeightMgKg: { de: 'Bremsgewicht R+Mg', en: 'Brake weight R+Mg', fr: 'Poids-frein R+Mg' },
  brakeWeightDeadKg: {
    de: 'Bremsgewicht geschleppt',
    en: 'Brake weight hauled dead',
    fr: 'Poids-frein remorqué',
  },
  holdingForceKn: { de: 'Festhaltekraft', en: 'Holding force', fr: 'Effort de retenue' },
  trainCategories: {
    de: 'Zugelassene Zugreihen',
    en: 'Approved train categories',
    fr: 'Catégories de train admises',
  },
  seatsFirst: { de: '1. Klasse', en: 'First class', fr: '1re classe' },
  seatsSecond: { de: '2. Klasse', en: 'Second class', fr: '2e classe' },
  seatsThird: { de: '3. Klasse', en: 'Third class', fr: '3e classe' },
  standingPlaces: { de: 'Stehplätze', en: 'Standing places', fr: 'Places debout' },
  wheelchairPlaces: {
    de: 'Rollstuhlplätze',
    en: 'Wheelchair places',
    fr: 'Places pour fauteuil roulant',
  },
});

/** Each measured field with the unit in which it is shown, and the decimal places to get there. */
export const VEHICLE_MEASURES = [
  { field: 'gaugeMm', unit: 'mm', scale: 0 },
  { field: 'lengthMm', unit: 'm', scale: 3 },
  { field: 'weightKg', unit: 't', scale: 3 },
  { field: 'loadLimitKg', unit: 't', scale: 3 },
  { field: 'axles', unit: '', scale: 0 },
  { field: 'topSpeedKmh', unit: 'km/h', scale: 0 },
  { field: 'powerKw', unit: 'kW', scale: 0 },
  { field: 'holdingForceKn', unit: 'kN', scale: 0 },
  { field: 'brakeWeightGKg', unit: 't', scale: 3 },
  { field: 'brakeWeightPKg', unit: 't', scale: 3 },
  { field: 'brakeWeightRKg', unit: 't', scale: 3 },
  { field: 'brakeWeightMgKg', unit: 't', scale: 3 },
  { field: 'brakeWeightDeadKg', unit: 't', scale: 3 },
] as const;

export const SEAT_FIELDS = [
  'seatsFirst',
  'seatsSecond',
  'seatsThird',
  'standingPlaces',
  'wheelchairPlaces',
] as const;
