import { Button, Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import type { CommandResult } from '../api/commands';
import { CaseCodeField, OnField, Preamble } from '../case/fields';
import { useCase } from '../case/record';
import { paperOf } from '../cashier/receipts/links';
import { CommandDialog } from '../forms/CommandForm';
import { CheckField, ChoiceField, FieldRow, MoneyField, TextField } from '../forms/fields';
import { chosenParty } from '../parties/entry/choice';
import { PartyEntry } from '../parties/entry/PartyEntry';
import { Dialog, useDialog } from '../ui/dialogs';
import { useMoney } from '../ui/money';
import { PaperLink } from '../ui/PaperLink';
import type { Defendant } from './query';
import { choicesIn, KINDS } from './words';

interface OfDefendant {
  readonly defendant: Defendant;
}

const wantedFrom = ({ order, postedCents }: Defendant): number | undefined =>
  Math.max(0, (order?.amountCents ?? 0) - postedCents) || undefined;

function Intro({ defendant }: OfDefendant): ReactNode {
  const money = useMoney();
  const { name, order } = defendant;
  const others = order?.otherCases.map(({ number }) => number).join(', ');
  return (
    <Preamble>
      For <b>{name}</b>, whose bail{' '}
      {order ? `is ${money(order.amountCents)}.` : 'has not been set.'}{' '}
      {others && `The bond also covers ${others}.`}
    </Preamble>
  );
}

function ReleasedField({ defendant }: OfDefendant): ReactNode {
  return (
    defendant.custody?.status === 'IN_CUSTODY' && (
      <CheckField path="isReleased" label="They have been released from custody" />
    )
  );
}

const SURETIES = { BONDSMAN: 'A bondsman', OTHER: 'Another person' };

function PromiseFields({ defendant }: OfDefendant): ReactNode {
  const [kind, by] = useWatch({ name: ['kind', '_by'] }) as (string | undefined)[];
  const allowed = defendant.order?.kinds ?? [];
  const kinds = choicesIn(KINDS).filter(
    ({ value }) =>
      value !== 'CASH' && (allowed.length === 0 || allowed.some((one) => one === value)),
  );
  const hasSurety = kind !== 'OWN_RECOGNISANCE';
  return (
    <>
      <FieldRow>
        <ChoiceField path="kind" label="Kind" required choices={kinds} />
        <MoneyField path="amountCents" label="Amount" required={hasSurety} />
        {hasSurety && (
          <ChoiceField
            path="_by"
            label="Posted by"
            required={kind === 'SURETY'}
            blank={kind === 'SURETY' ? '' : 'The defendant'}
            choices={choicesIn(SURETIES)}
          />
        )}
        <OnField />
      </FieldRow>
      {hasSurety && by === 'BONDSMAN' && (
        <CaseCodeField path="bondsman" label="Bondsman" table="bondsmen" required />
      )}
      {hasSurety && by === 'OTHER' && <PartyEntry path="surety" required />}
      {hasSurety && (
        <TextField
          path="security"
          label={kind === 'PROPERTY' ? 'Property pledged' : 'Power number'}
          required={kind === 'PROPERTY'}
        />
      )}
      <ReleasedField defendant={defendant} />
    </>
  );
}

export function PromiseDialog({ defendant }: OfDefendant): ReactNode {
  const kind = defendant.order?.kinds.find((one) => one !== 'CASH') ?? 'SURETY';
  return (
    <CommandDialog
      command="postBond"
      title="Record a bond"
      size="xl"
      fixed={{ caseId: useCase().id, participantId: defendant.id }}
      initial={{ kind, amountCents: wantedFrom(defendant), ...{ _by: 'BONDSMAN' } }}
      prepare={({ bondsman, surety, security, ...rest }) => {
        const by = rest.kind === 'OWN_RECOGNISANCE' ? 'NOBODY' : (rest as { _by?: string })._by;
        const { partyId, newParty } = chosenParty(surety) ?? {};
        return {
          ...rest,
          security: by === 'NOBODY' ? null : security,
          bondsman: by === 'BONDSMAN' ? bondsman : null,
          surety: by === 'OTHER' ? { partyId, newParty } : null,
        };
      }}
      done="Bond recorded."
    >
      <Intro defendant={defendant} />
      <PromiseFields defendant={defendant} />
    </CommandDialog>
  );
}

function Receipted({
  number,
  receiptNumber,
  changeCents,
}: CommandResult<'postCashBond'>): ReactNode {
  const [money, { court }, { close }] = [useMoney(), useCase(), useDialog()];
  return (
    <Dialog title={`Bond ${number} is posted`} size="sm">
      <Stack gap="sm">
        <Text>
          Receipt {receiptNumber}.{' '}
          <b>{changeCents > 0 ? `Give ${money(changeCents)} change.` : 'No change.'}</b>
        </Text>
        <Group gap="xs">
          <PaperLink path={paperOf(court.code, receiptNumber)} data-autofocus>
            Print receipt
          </PaperLink>
          <Button variant="default" onClick={close}>
            Done
          </Button>
        </Group>
      </Stack>
    </Dialog>
  );
}

function DepositorFields(): ReactNode {
  const isAnothers = Boolean(useWatch({ name: 'payer.name' }));
  return (
    <>
      <FieldRow>
        <TextField
          path="payer.name"
          label="Depositor"
          placeholder="The defendant"
          flex="1 1 160px"
        />
        {isAnothers && (
          <TextField path="payer.address" label="Address for a refund" flex="2 1 220px" />
        )}
      </FieldRow>
      {isAnothers && (
        <TextField
          path="consent"
          label="Consent"
          description="If they agree to its paying the defendant’s fines, say how: such as on a signed form."
        />
      )}
    </>
  );
}

export function CashDialog({ defendant }: OfDefendant): ReactNode {
  const { open } = useDialog();
  return (
    <CommandDialog
      command="postCashBond"
      title="Take a cash bond"
      fixed={{ caseId: useCase().id, participantId: defendant.id }}
      initial={{ amountCents: wantedFrom(defendant), tenders: [{ tender: 'CASH' }] }}
      prepare={({ tenders, payer, consent, ...rest }) => ({
        ...rest,
        ...(payer?.name?.trim() && { payer, consent }),
        tenders: tenders?.map((one) => ({
          ...one,
          amountCents: one.amountCents || rest.amountCents,
        })),
      })}
      onDone={(result) => open(<Receipted {...result} />)}
    >
      <Intro defendant={defendant} />
      <FieldRow>
        <MoneyField path="amountCents" label="Amount" required />
        <CaseCodeField
          path="tenders.0.tender"
          label="Paid by"
          table="tenders"
          required
          flex="1 1 120px"
        />
        <MoneyField path="tenders.0.amountCents" label="Handed over" placeholder="The amount" />
        <TextField path="tenders.0.reference" label="Check or approval no." w={150} />
      </FieldRow>
      <DepositorFields />
      <ReleasedField defendant={defendant} />
    </CommandDialog>
  );
}
