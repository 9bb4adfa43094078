import { Box, Group, SimpleGrid, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useFormContext, useWatch } from 'react-hook-form';
import { Aside } from '../../case/marks';
import { participantChoices } from '../../case/participants/query';
import { CaseLink } from '../../cases/summary';
import { formatDay } from '../../format/days';
import { sumOf } from '../../format/money';
import { joined } from '../../format/words';
import { ChoiceField, ChoicesField, MoneyField } from '../../forms/fields';
import { useCourt } from '../../session/session';
import { Money, useMoney } from '../../ui/money';
import { Notice, Tag } from '../../ui/Notice';
import { SmallButton } from '../../ui/SmallButton';
import { WarrantAlerts } from '../../warrants/WarrantAlerts';
import { dueOnDebt } from './bill';
import { AMOUNT_TENDERED, focusOn } from './lines';
import type { PayableCase } from './query';

interface OfCase {
  readonly found: PayableCase;
  readonly path: string;
}

const owedIn = ({ account }: PayableCase): PayableCase['account']['debts'] =>
  account.debts.filter(({ owingCents }) => owingCents > 0);

function Heading({ found }: Pick<OfCase, 'found'>): ReactNode {
  const { today } = useCourt();
  const { identifiers, charges, account } = found;
  const citation = identifiers.find(({ type }) => type.code === 'CITATION')?.value;
  const born = account.debtors.length === 1 && account.debtors[0]?.party?.birthDate;
  const dueOn = account.plans.length === 0 && account.nextDueOn;
  const counts = charges.filter(({ struck, severedOn }) => !struck && !severedOn);
  const debts = [...new Set(owedIn(found).map(({ name }) => name))].map((name) => {
    const cents = sumOf(owedIn(found), (debt) => (debt.name === name ? dueOnDebt(debt) : 0));
    return (
      <span key={name}>
        {name} <Money cents={cents} />
      </span>
    );
  });
  return (
    <Box flex={1} miw={0}>
      <CaseLink {...found} /> <span className="as-typed">{found.caption}</span>{' '}
      {found.level !== 'PUBLIC' && <Tag tone="critical">Non-public</Tag>}{' '}
      {(account.delinquentSince || (dueOn && dueOn < today)) && (
        <Tag tone="warning">{account.delinquentSince ? 'Delinquent' : 'Past due'}</Tag>
      )}
      <Aside>
        {joined([
          citation && `Citation ${citation}`,
          born && `Born ${formatDay(born)}`,
          dueOn && `Due ${formatDay(dueOn)}`,
          counts.map(({ current }) => current.description).join('; '),
        ])}
      </Aside>
      <Group gap="0 14px" mt={2}>
        {debts}
      </Group>
    </Box>
  );
}

function Warnings({ found, path }: OfCase): ReactNode {
  const [money, { setValue }] = [useMoney(), useFormContext()];
  const mustAppear = found.charges.filter(
    ({ struck, severedOn, disposition, current }) =>
      !struck && !severedOn && !disposition && current.appearance !== 'PAYABLE',
  );
  return (
    <>
      {found.account.debtors.map(({ id, name, party }) => (
        <WarrantAlerts key={id} of={party?.warrants ?? []} name={name} />
      ))}
      {mustAppear.length > 0 && (
        <Notice tone="warning" role="alert">
          Must appear on {mustAppear.map(({ current }) => current.description).join('; ')}. Paying
          does not excuse that.
        </Notice>
      )}
      {found.account.plans.map(({ id, arrearsCents, nextCents, nextDueOn }) => {
        const cents = Math.min(arrearsCents || (nextCents ?? 0), found.account.balanceCents);
        return (
          cents > 0 && (
            <Notice key={id} tone={arrearsCents > 0 ? 'warning' : 'info'} role="status">
              {arrearsCents > 0
                ? `The payment plan is ${money(arrearsCents)} in arrears, since ${formatDay(nextDueOn)}.`
                : `On a payment plan: ${money(nextCents ?? 0)} is due on ${formatDay(nextDueOn)}.`}{' '}
              <SmallButton
                my={-4}
                onClick={() => (setValue(`${path}.amountCents`, cents), focusOn(AMOUNT_TENDERED))}
              >
                Pay {money(cents)}
              </SmallButton>
            </Notice>
          )
        );
      })}
    </>
  );
}

function Choices({ found, path }: OfCase): ReactNode {
  const money = useMoney();
  const debts = owedIn(found);
  const counts = found.charges.filter(({ id }) => debts.some(({ chargeId }) => chargeId === id));
  const countOf = (chargeId: string | null): number | undefined =>
    counts.length > 1 ? counts.find(({ id }) => id === chargeId)?.count : undefined;
  return (
    <SimpleGrid cols={{ base: 1, sm: 2 }}>
      {counts.length > 1 && (
        <ChoicesField
          path={`${path}.chargeIds`}
          label="Only these counts"
          choices={counts.map(({ id, count, current }) => ({
            value: id,
            label: `Count ${count}: ${current.description}`,
          }))}
        />
      )}
      <ChoicesField
        path={`${path}.obligationIds`}
        label="Only these debts"
        description="Passing over a debt that comes first by law takes a supervisor and a note."
        choices={debts.map((debt) => ({
          value: debt.id,
          label: joined([
            debt.name,
            countOf(debt.chargeId) && `count ${countOf(debt.chargeId)}`,
            money(dueOnDebt(debt)),
          ]),
        }))}
      />
    </SimpleGrid>
  );
}

/** Where several owe, one person's money must not pay another's debts by default. */
function DebtorField({ found, path }: OfCase): ReactNode {
  const debtors = found.account.debtors.filter(({ id }) =>
    owedIn(found).some(({ debtor }) => debtor?.id === id),
  );
  return (
    debtors.length > 1 && (
      <ChoiceField
        path={`${path}.debtorId`}
        label="For the debts of"
        required
        choices={participantChoices(debtors)}
        maw={360}
      />
    )
  );
}

/** What a case owes, what the cashier must know about it, and how much of it is paid now. */
export function CaseLine({
  found,
  path,
  owingCents,
  onDeposit,
}: OfCase & { owingCents: number; onDeposit(): void }): ReactNode {
  const [money, { setValue }] = [useMoney(), useFormContext()];
  const isOwing = found.account.balanceCents > 0;
  const label = owingCents < found.account.balanceCents ? 'Owing on these' : 'Owing';
  const isChoosing = Boolean(useWatch({ name: `${path}._isChoosing` }));
  return (
    <>
      <Group align="start" wrap="nowrap">
        <Heading found={found} />
        <Box ta="right">
          <Text fw={500}>{isOwing ? label : 'Nothing owing'}</Text>
          <Text fw={650} fz="lg" mt={4} className="amount">
            {isOwing && money(owingCents)}
          </Text>
        </Box>
        {isOwing && (
          <MoneyField path={`${path}.amountCents`} label="Pay now" placeholder="In full" w={110} />
        )}
      </Group>
      <DebtorField found={found} path={path} />
      <Warnings found={found} path={path} />
      {isOwing && isChoosing && <Choices found={found} path={path} />}
      <Group gap={4} ml={-8} mb={-4}>
        {owedIn(found).length > 1 && !isChoosing && (
          <SmallButton onClick={() => setValue(`${path}._isChoosing`, true)}>
            Choose counts or debts
          </SmallButton>
        )}
        <SmallButton onClick={onDeposit}>Take a deposit or bond</SmallButton>
      </Group>
    </>
  );
}
