import { Anchor, Group, Image, Stack, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { CustodyLine } from '../../bail/custody';
import { KINDS } from '../../bail/words';
import { CaseAlerts } from '../../case/CasePage';
import { formatDay } from '../../format/days';
import { sumOf } from '../../format/money';
import { inWords, joined } from '../../format/words';
import { KeyFacts } from '../../ui/KeyFacts';
import { useMoney } from '../../ui/money';
import type { BenchCase, BenchParty, Person } from './query';

interface DefendantProps {
  readonly record: BenchCase;
  readonly person?: Person;
  readonly party?: BenchParty;
  readonly children?: ReactNode;
}

/** Who is at the bench, and what the judge must know first. */
export function Defendant({ record, person, party, children }: DefendantProps): ReactNode {
  const money = useMoney();
  const { custody, bailOrder, bonds = [], counsel = [] } = person ?? {};
  const debts = record.account.debts.filter(
    ({ debtor }) => !person || !debtor || debtor.id === person.id,
  );
  const [here, everywhere] = [debts, party?.balances ?? []].map((all) =>
    sumOf(all, ({ owingCents }) => owingCents),
  );
  const facts = {
    Case: (
      <Anchor component={Link} to={`/cases/${record.id}`}>
        {record.number}
      </Anchor>
    ),
    Born: party?.birthDate && `${formatDay(party.birthDate)}, age ${party.age}`,
    Counsel:
      person &&
      (joined(
        counsel.map(({ attorneyName }) => attorneyName),
        '; ',
      ) ||
        'None'),
    Citation:
      record.citation &&
      joined([
        record.citation.number,
        record.citation.officer.name,
        record.citation.accident && 'Accident',
      ]),
    Custody: custody && <CustodyLine {...custody} />,
    Bail:
      bailOrder &&
      joined([
        bailOrder.decision === 'SET' ? money(bailOrder.amountCents) : inWords(bailOrder.decision),
        ...bailOrder.conditions.map(({ name }) => name),
      ]),
    Bond: joined(
      bonds.map(
        (bond) =>
          `${KINDS[bond.kind]} ${money(bond.amountCents)}, ${inWords(bond.status).toLowerCase()}`,
      ),
      '; ',
    ),
    Balance: <b>{money(here ?? 0)}</b>,
    'In all cases': (everywhere ?? 0) > (here ?? 0) && money(everywhere ?? 0),
  };
  return (
    <Stack gap="xs" component="section" aria-label="At the bench">
      <CaseAlerts alerts={record.alerts} />
      <Group align="start" wrap="nowrap">
        {person?.photoPath && (
          <Image
            src={person.photoPath}
            alt={`Photograph of ${person.name}`}
            w={84}
            h={104}
            radius="sm"
          />
        )}
        <Stack gap={6} flex={1} miw={0}>
          <Title order={2} fz={22} className="as-typed">
            {person?.name ?? record.caption}
          </Title>
          <KeyFacts of={facts} />
          {children}
        </Stack>
      </Group>
    </Stack>
  );
}
