import { recordProblems, type Option } from '@remise/contracts';
import { sql, type Reader, type Sql } from '@remise/service';
import { RuleEntity } from './rule.entity';

/** The ids of the rules that one covers, directly or through others. */
export function coveredBy(
  ruleId: string,
  rules: readonly Pick<RuleEntity, 'id' | 'coveredRuleIds'>[],
): Set<string> {
  const directly = (id: string): string[] =>
    rules.find((rule) => rule.id === id)?.coveredRuleIds ?? [];
  const covered = new Set(directly(ruleId));
  for (const id of covered) for (const next of directly(id)) covered.add(next);
  return covered;
}

/** The rules that a list field names; else 422 at the entry. */
export async function namedRules(
  reader: Reader,
  ids: readonly string[],
  field: string,
): Promise<RuleEntity[]> {
  const rules = await reader.find(RuleEntity, { id: ids });
  return ids.map((id, index) => {
    const rule = rules.find((candidate) => candidate.id === id);
    if (!rule) throw recordProblems.unknownReference().at(`${field}.${index}`);
    return rule;
  });
}

/** SQL for the names that go with an array of rule ids. */
export function ruleOptions(ids: Sql): Sql<Option[]> {
  return sql`(SELECT coalesce(jsonb_agg(jsonb_build_object('id', r.id, 'name', r.name) ORDER BY r.name), '[]')
    FROM rule r WHERE r.id = ANY(${ids}))`;
}
