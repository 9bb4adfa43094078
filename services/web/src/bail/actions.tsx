import type { ReactNode } from 'react';
import { OnField, Preamble, ReasonField } from '../case/fields';
import { CommandDialog } from '../forms/CommandForm';
import { FieldRow, MoneyField, TextField } from '../forms/fields';
import type { Permission } from '../session/session';
import type { Action } from '../ui/actions';
import type { ListedBond } from './query';
import { KINDS } from './words';

type BondCommand =
  | 'applyBond'
  | 'refundBond'
  | 'exonerateBond'
  | 'startForfeiture'
  | 'forfeitBond'
  | 'remitForfeiture'
  | 'reinstateBond'
  | 'surrenderOnBond'
  | 'recordBondConsent'
  | 'voidBond';

interface Step {
  readonly label: string;
  readonly command: BondCommand;
  readonly needs: Permission;
  readonly when: boolean;
  readonly effect: string;
  /** What a blank amount means, where one can be given. */
  readonly amount?: string;
  readonly isDated?: boolean;
  readonly reason?: string;
  readonly more?: ReactNode;
}

type Money = (cents: number) => string;

function cashSteps(bond: ListedBond, money: Money): Step[] {
  const { heldCents, defendantOwesCents, needsConsent, postedBy, status } = bond;
  const isFree = heldCents > 0 && status !== 'DEFAULTED';
  return [
    {
      ...{ label: 'Apply to debts', command: 'applyBond', needs: 'PAY_OUT' },
      when: isFree && defendantOwesCents > 0,
      effect: `${money(heldCents)} is held, and they owe ${money(defendantOwesCents)}.`,
      amount: money(Math.min(heldCents, defendantOwesCents)),
      more: needsConsent && (
        <TextField path="consent" label={`How ${postedBy ?? 'the depositor'} consented`} required />
      ),
    },
    {
      ...{ label: 'Refund', command: 'refundBond', needs: 'PAY_OUT', when: isFree },
      effect: `It goes to ${postedBy ?? 'its depositor'} with the next checks.${
        status === 'POSTED' && bond.need !== 'RELEASE_DUE'
          ? ' The bond is still in force, and a full refund ends it.'
          : ''
      }`,
      amount: money(heldCents),
    },
    {
      ...{ label: 'Record consent', command: 'recordBondConsent', needs: 'FILE_ENTRIES' },
      when: needsConsent && heldCents > 0,
      effect: `${postedBy ?? 'Its depositor'} agrees that it may pay their debts.`,
      reason: 'How it was given',
    },
  ];
}

function courtSteps(bond: ListedBond, money: Money): Step[] {
  const { kind, status, securedCents, forfeitedCents, heldCents } = bond;
  const [isCash, inForce] = [kind === 'CASH', status === 'POSTED' || status === 'DEFAULTED'];
  const needs = 'RECORD_OUTCOMES';
  return [
    {
      ...{ label: 'Exonerate', command: 'exonerateBond', needs, when: inForce, isDated: true },
      effect: isCash
        ? 'Its cash is then due to be applied or refunded.'
        : 'Nobody answers for it any longer.',
      amount: isCash || securedCents === 0 ? undefined : money(securedCents),
    },
    {
      ...{ label: 'Start forfeiture', command: 'startForfeiture', needs, isDated: true },
      when: status === 'POSTED',
      effect: 'Give the day on which they did not appear. Whoever posted it gets a notice.',
    },
    {
      ...{
        label: 'Forfeit',
        command: 'forfeitBond',
        needs: isCash ? 'PAY_OUT' : needs,
        when: inForce,
      },
      effect: isCash
        ? 'The cash becomes revenue, and pays no debt.'
        : 'It becomes a debt of whoever posted it.',
      amount: money(securedCents),
    },
    {
      ...{
        label: 'Remit',
        command: 'remitForfeiture',
        needs: isCash ? 'PAY_OUT' : 'ADJUST_BALANCES',
      },
      when: status === 'FORFEITED' && forfeitedCents > 0,
      effect: isCash
        ? 'The cash goes back into trust.'
        : 'The debt is lowered, and anything paid beyond it is refunded.',
      amount: money(forfeitedCents),
    },
    {
      label:
        status === 'DEFAULTED' || status === 'FORFEITED' ? 'Set aside and reinstate' : 'Reinstate',
      ...{ command: 'reinstateBond', needs, isDated: true },
      when:
        status !== 'POSTED' && status !== 'VOIDED' && (!isCash || heldCents + forfeitedCents > 0),
      effect: 'It is in force again, and anything forfeited is given back.',
    },
    {
      ...{ label: 'Record surrender', command: 'surrenderOnBond', needs, isDated: true },
      when: inForce && !bond.isDefendants,
      effect: 'The surety has given them up, and is discharged.',
      more: (
        <TextField
          path="heldAt"
          label="Jail"
          description="They are recorded as in custody there."
        />
      ),
    },
    {
      ...{ label: 'Void as a mistake', command: 'voidBond', needs, when: inForce && !isCash },
      effect: 'It stays in the record, and secures nothing.',
    },
  ];
}

/** All that can be done to a bond as it stands. */
export function actionsOn(bond: ListedBond, money: Money): Action[] {
  const { number, kind, name } = bond;
  return [...cashSteps(bond, money), ...courtSteps(bond, money)].map((step) => ({
    ...step,
    dialog: (
      <CommandDialog
        command={step.command}
        title={`${step.label}: bond ${number}`}
        submitLabel={step.label}
        fixed={{ caseId: bond.case.id, number }}
        done={`Bond ${number} is updated.`}
      >
        <Preamble>
          <b>{name}</b> · {KINDS[kind]}. {step.effect}
        </Preamble>
        {step.more}
        <FieldRow>
          <ReasonField label={step.reason} />
          {step.amount && (
            <MoneyField path="amountCents" label="Amount" placeholder={step.amount} />
          )}
          {step.isDated && <OnField />}
        </FieldRow>
      </CommandDialog>
    ),
  }));
}
