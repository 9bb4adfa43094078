import { SimpleGrid } from '@mantine/core';
import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import type { Schema } from '../../api/graphql';
import { formatMoney } from '../../format/money';
import { CommandDialog } from '../../forms/CommandForm';
import {
  ChoiceField,
  ChoicesField,
  DayField,
  FieldRow,
  MoneyField,
  NumberField,
  TextField,
} from '../../forms/fields';
import type { Draft } from '../../forms/values';
import type { DispositionType } from '../charges/sentencing';
import { CaseCodeField, OnField, Preamble, ReasonAndDay, ReasonField } from '../fields';
import { participantChoices, present } from '../participants/query';
import { useCase, useSeenCase } from '../record';
import { Rows } from '../Rows';
import type { Judgment } from './query';

type KeyedAward = Draft<Schema<'AwardInput'>>;

export const AWARDS: Record<Schema<'AwardKind'>, string> = {
  PRINCIPAL: 'Principal',
  INTEREST: 'Interest',
  COSTS: 'Costs',
  ATTORNEY_FEES: 'Attorney fees',
  NON_MONEY: 'Other relief',
};

const BLANK_AWARD = { kind: null, amountCents: null, description: null };

/** An amount keyed before a row was changed to other relief is still in the form. */
function withAwards<Keyed extends { awards?: KeyedAward[] | null }>(keyed: Keyed): Keyed {
  return {
    ...keyed,
    awards: keyed.awards?.map((award) =>
      award.kind === 'NON_MONEY' ? { ...award, amountCents: null } : award,
    ),
  };
}

function AwardRow({ path }: { path: string }): ReactNode {
  const isMoney = useWatch({ name: `${path}.kind` }) !== 'NON_MONEY';
  const kinds = Object.entries(AWARDS).map(([value, label]) => ({ value, label }));
  return (
    <>
      <ChoiceField path={`${path}.kind`} label="Award" required choices={kinds} w={150} />
      {isMoney && <MoneyField path={`${path}.amountCents`} label="Amount" required />}
      <TextField
        path={`${path}.description`}
        label={isMoney ? 'Detail' : 'Relief'}
        required={!isMoney}
        flex="1 1 160px"
      />
    </>
  );
}

function DecreeFields(): ReactNode {
  const parties = participantChoices(
    present(useCase()).filter(({ standing }) => standing !== 'VEHICLE'),
  );
  return (
    <>
      <SimpleGrid cols={2}>
        <ChoicesField path="creditorIds" label="In favor of" required choices={parties} />
        <ChoicesField path="debtorIds" label="Against" required choices={parties} />
      </SimpleGrid>
      <Rows path="awards" legend="Awards" noun="award" blank={BLANK_AWARD}>
        {(path) => <AwardRow path={path} />}
      </Rows>
    </>
  );
}

function EnforcementFields(): ReactNode {
  return (
    <>
      <DayField path="expiresOn" label="Enforceable until" direction="future" />
      <NumberField path="interestPercent" label="Interest, % a year" decimal w={140} />
    </>
  );
}

export function EnterJudgmentDialog(): ReactNode {
  const { id } = useCase();
  return (
    <CommandDialog
      command="enterJudgment"
      title="Enter a judgment"
      submitLabel="Enter judgment"
      size="xl"
      fixed={{ caseId: id }}
      initial={{ awards: [{ ...BLANK_AWARD, kind: 'PRINCIPAL' }] }}
      prepare={withAwards}
      done="Judgment entered."
    >
      <DecreeFields />
      <FieldRow>
        <CaseCodeField<DispositionType>
          path="disposition"
          label="Ends the case as"
          table="dispositions"
          columns="outcome"
          only={({ outcome }) => outcome === 'JUDGMENT' || outcome === 'SETTLED'}
          description="Leave it blank if the case goes on."
        />
        <OnField label="Entered on" />
        <EnforcementFields />
      </FieldRow>
    </CommandDialog>
  );
}

export function AmendJudgmentDialog({ judgment }: { judgment: Judgment }): ReactNode {
  const seen = useSeenCase();
  const { creditors, debtors, awards, expiresOn, interestPercent } = judgment.current;
  return (
    <CommandDialog
      command="amendJudgment"
      title={`Amend judgment ${judgment.number}`}
      size="xl"
      fixed={{ ...seen, judgmentId: judgment.id }}
      initial={{
        creditorIds: creditors.map(({ id }) => id),
        debtorIds: debtors.map(({ id }) => id),
        awards,
        expiresOn,
        interestPercent,
      }}
      prepare={withAwards}
      done="Judgment amended."
    >
      <Preamble>
        Give the whole judgment as it now stands. The present version stays in its history.
      </Preamble>
      <DecreeFields />
      <FieldRow>
        <ReasonField />
        <OnField />
        <EnforcementFields />
      </FieldRow>
    </CommandDialog>
  );
}

export function SatisfyJudgmentDialog({ judgment }: { judgment: Judgment }): ReactNode {
  const [{ court }, seen] = [useCase(), useSeenCase()];
  return (
    <CommandDialog
      command="satisfyJudgment"
      title={`Satisfaction of judgment ${judgment.number}`}
      submitLabel="Record satisfaction"
      size="md"
      fixed={{ ...seen, judgmentId: judgment.id }}
      done="Satisfaction recorded."
    >
      <Preamble>
        <b>
          {formatMoney(judgment.outstandingCents + judgment.unpaidInterestCents, court.currency)}
        </b>{' '}
        is outstanding. No money passes through the court.
      </Preamble>
      <FieldRow>
        <MoneyField path="amountCents" label="Amount satisfied" placeholder="In full" w={180} />
        <OnField />
      </FieldRow>
    </CommandDialog>
  );
}

export function VacateJudgmentDialog({ judgment }: { judgment: Judgment }): ReactNode {
  const seen = useSeenCase();
  return (
    <CommandDialog
      command="vacateJudgment"
      title={`Vacate judgment ${judgment.number}`}
      fixed={{ ...seen, judgmentId: judgment.id }}
      done="Judgment vacated."
    >
      <Preamble>
        It is set aside and stays in the history. If it ended the case, the case is pending again.
      </Preamble>
      <ReasonAndDay />
    </CommandDialog>
  );
}
