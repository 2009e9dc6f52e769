import { defineProblems } from '..';

export const componentProblems = defineProblems('component', {
  noPlace: {
    status: 422,
    de: 'Bitte ein Fahrzeug oder eine übergeordnete Komponente wählen.',
    en: 'Choose a vehicle or a component to fit it in.',
    fr: 'Choisissez un véhicule ou un composant parent.',
  },
  alreadyFitted: {
    status: 409,
    de: '«{name}» ist in {place} eingebaut und muss dort zuerst ausgebaut werden.',
    en: '“{name}” is fitted in {place}, and must be removed there first.',
    fr: '« {name} » est monté dans {place} et doit d’abord y être démonté.',
  },
  notFitted: {
    status: 409,
    de: '«{name}» ist nirgends eingebaut.',
    en: '“{name}” is not fitted anywhere.',
    fr: '« {name} » n’est monté nulle part.',
  },
  inItself: {
    status: 422,
    de: '«{name}» kann nicht in sich selbst oder in eines seiner Teile eingebaut werden.',
    en: '“{name}” cannot be fitted in itself or in one of its own parts.',
    fr: '« {name} » ne peut pas être monté dans lui-même ni dans l’une de ses pièces.',
  },
  tooDeep: {
    status: 422,
    de: 'Ein Komponentenbaum hat höchstens {limit} Ebenen.',
    en: 'A component tree has at most {limit} levels.',
    fr: 'Une arborescence de composants a au plus {limit} niveaux.',
  },
  beforeLastMove: {
    status: 422,
    de: '«{name}» wurde zuletzt am {moment} ein- oder ausgebaut. Der neue Vorgang kann nicht davor liegen. Ist jenes Datum falsch, berichtigen Sie es unter «Transaktionen». Fehlt ein früherer Vorgang, stornieren Sie dort den späteren und erfassen ihn danach neu.',
    en: '“{name}” was last fitted or removed on {moment}. The new move cannot be earlier. If that date is wrong, correct it under “Transactions”. If an earlier move is missing, void the later one there, and enter it again afterwards.',
    fr: '« {name} » a été monté ou démonté en dernier le {moment}. Le nouveau mouvement ne peut pas être antérieur. Si cette date est fausse, rectifiez-la sous « Transactions ». S’il manque un mouvement antérieur, annulez-y le suivant et saisissez-le de nouveau ensuite.',
  },
  outOfOrder: {
    status: 422,
    de: '«{name}» wurde auch am {moment} ein- oder ausgebaut. Die Reihenfolge der Vorgänge muss bleiben.',
    en: '“{name}” was also fitted or removed on {moment}. Its moves must keep their order.',
    fr: '« {name} » a aussi été monté ou démonté le {moment}. L’ordre des mouvements doit être conservé.',
  },
  movedSince: {
    status: 409,
    de: '«{name}» wurde seither am {moment} ein- oder ausgebaut. Stornieren Sie zuerst jenen Vorgang.',
    en: '“{name}” has been fitted or removed since, on {moment}. Void that move first.',
    fr: '« {name} » a été monté ou démonté depuis, le {moment}. Annulez d’abord ce mouvement.',
  },
  holdsParts: {
    status: 409,
    de: 'In «{name}» ist noch «{part}» eingebaut.',
    en: '“{part}” is still fitted in “{name}”.',
    fr: '« {part} » est encore monté dans « {name} ».',
  },
});
