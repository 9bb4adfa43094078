import { useRead, type Read } from '../../api/read';
import { inWords } from '../../format/words';
import type { Choice } from '../../forms/fields';
import { useCourt } from '../../session/session';
import type { TableDesign } from './design';

/** For each column that holds codes or enumeration values, what they are called. */
export type Vocabulary = Readonly<
  Record<string, readonly (Choice<string> & { description?: string })[]>
>;

type Answer = Record<
  string,
  { enumValues: { name: string; description: string }[] } | undefined
> & {
  court: Record<string, { nodes: { code: string; name: string }[] } | undefined>;
};

/** Enumerations are read from the schema, so that a new permission needs no change here. */
export function useVocabulary(design: TableDesign): Read<Vocabulary> {
  const { code: court } = useCourt();
  const columns = design.columns.flatMap((column) => ('parts' in column ? column.parts : column));
  const enumerations = columns.map((column) =>
    'enumeration' in column
      ? `${column.key}: __type(name: "${column.enumeration}") { enumValues { name description } }`
      : '',
  );
  const tables = columns.map((column) =>
    'table' in column ? `${column.key}: ${column.table}(first: 500) { nodes { code name } }` : '',
  );
  const query = `query Vocabulary($court: String!) { ${enumerations.join(' ')} court(code: $court) { code ${tables.join(' ')} } }`;
  const read = useRead<Answer, { court: string }>(query, { court });
  const { data } = read;
  const choices = columns.map(({ key }) => [
    key,
    data?.[key]?.enumValues.map(({ name, description }) => ({
      value: name,
      label: inWords(name),
      description,
    })) ??
      data?.court[key]?.nodes.map(({ code, name }) => ({ value: code, label: name })) ??
      [],
  ]);
  return { ...read, data: data && (Object.fromEntries(choices) as Vocabulary) };
}
