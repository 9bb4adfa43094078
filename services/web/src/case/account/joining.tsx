import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import { graphql } from '../../api/graphql';
import { useRead } from '../../api/read';
import { joined } from '../../format/words';
import { CommandDialog } from '../../forms/CommandForm';
import { ChoiceField } from '../../forms/fields';
import { CaseField } from '../../forms/RecordFields';
import { useMoney } from '../../ui/money';
import { Preamble, ReasonField } from '../fields';
import { nameOf } from '../participants/query';
import { useCase } from '../record';
import { nameOfDebt, type OfDebt } from './adjusting';

const CO_DEBTS = graphql(`
  query CoDebts($id: ID!) {
    case(id: $id) {
      account {
        debts {
          id
          name
          kind
          assessedCents
          isJoint
          debtor {
            id
            label
            name
          }
        }
      }
    }
  }
`);

function CoDebtField({ debt }: OfDebt): ReactNode {
  const id = useWatch({ name: 'others.0.caseId' }) as string | null;
  const { data } = useRead(CO_DEBTS, { id: id ?? '' }, { pause: !id });
  const choices = (data?.case?.account.debts ?? [])
    .filter((other) => other.id !== debt.id && !other.isJoint)
    .filter(({ kind, assessedCents }) => kind === debt.kind && assessedCents === debt.assessedCents)
    .map((other) => ({
      value: other.id,
      label: joined([other.debtor && nameOf(other.debtor), other.name]),
    }));
  return (
    <ChoiceField
      path="others.0.obligationId"
      label="Their debt"
      required
      choices={choices}
      description={data && choices.length === 0 && 'That case has no debt of this kind and amount.'}
    />
  );
}

export function JoinDialog({ debt }: OfDebt): ReactNode {
  const [record, money] = [useCase(), useMoney()];
  const thisCase = { caseId: record.id, _caseIdName: `${record.number} ${record.caption}` };
  return (
    <CommandDialog
      command="joinDebts"
      title="Make joint and several"
      submitLabel="Join the debts"
      fixed={{ caseId: record.id, obligationId: debt.id }}
      initial={{ others: [record.account.debtors.length > 1 ? thisCase : {}] }}
      done="Debts joined."
    >
      <Preamble>
        <b>
          {nameOfDebt(record, debt)}, {money(debt.assessedCents)}
        </b>
        , becomes one sum with a co-debtor’s. A payment by either lowers what both owe.
      </Preamble>
      <CaseField path="others.0.caseId" label="Co-debtor’s case" required />
      <CoDebtField debt={debt} />
      <ReasonField />
    </CommandDialog>
  );
}

export function ContributionDialog({ debt }: OfDebt): ReactNode {
  return (
    <CommandDialog
      command="orderContribution"
      title="Order contribution"
      fixed={{ caseId: useCase().id, obligationId: debt.id }}
      done="Contribution ordered."
    >
      <Preamble>
        Each co-debtor who paid less than an equal share will owe the difference to those who paid
        more.
      </Preamble>
      <ReasonField />
    </CommandDialog>
  );
}
