import { Group, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { graphql, type ResultOf, type Schema } from '../../api/graphql';
import { useRead } from '../../api/read';
import { CustodyLine } from '../../bail/custody';
import { choicesIn } from '../../bail/words';
import { Preamble, ReasonField } from '../../case/fields';
import { CaseLink } from '../../cases/summary';
import { formatDay } from '../../format/days';
import { CommandDialog } from '../../forms/CommandForm';
import { CheckField, ChoiceField, DayField, FieldRow, TextField } from '../../forms/fields';
import { ActionButton, type Action } from '../../ui/actions';
import { Loaded } from '../../ui/Loaded';
import { Notice, Tag, type Tone } from '../../ui/Notice';
import { Facts } from '../../ui/Page';
import type { OfParty, PartyDetails } from './record';

const STANDING = graphql(`
  query PersonStanding($id: ID!) {
    party(id: $id) {
      id
      custody {
        status
        since
        heldAt
        bookingNumber
        note
      }
      flags {
        id
        kind
        text
        until
        confidential
      }
      plans {
        arrearsCents
        isDelinquent
      }
      balances {
        case {
          account {
            delinquentSince
          }
        }
      }
      cases(statuses: [PENDING, INACTIVE], first: 20) {
        nodes {
          id
          number
          charges {
            struck
            severedOn
            disposition {
              __typename
            }
            current {
              description
            }
            defendant {
              party {
                id
              }
            }
          }
        }
      }
    }
  }
`);
type Standing = NonNullable<ResultOf<typeof STANDING>['party']>;
type Kind = Schema<'PersonFlagKind'>;

const KINDS: Record<Kind, string> = {
  OUTSIDE_WARRANT: 'Warrant from another jurisdiction',
  RESTRAINING_ORDER: 'Restraining order',
  CAUTION: 'Caution',
  INTERPRETER: 'Interpreter needed',
  ACCOMMODATION: 'Disability accommodation',
};
const TONES: Partial<Record<Kind, Tone>> = {
  OUTSIDE_WARRANT: 'critical',
  RESTRAINING_ORDER: 'warning',
  CAUTION: 'warning',
};

export function flagAction({ id, kind, displayName }: PartyDetails): Action {
  return {
    label: 'Flag or need',
    needs: 'EDIT_PARTIES',
    when: kind === 'PERSON',
    dialog: (
      <CommandDialog
        command="flagPerson"
        title="Add a flag or need"
        fixed={{ partyId: id }}
        done="Flag added."
      >
        <Preamble>
          It shows on all the cases of <b>{displayName}</b>, so say nothing of a non-public case
          unless it is confidential.
        </Preamble>
        <FieldRow>
          <ChoiceField
            path="kind"
            label="Kind"
            required
            choices={choicesIn(KINDS)}
            flex="1 1 auto"
          />
          <DayField path="until" label="Last day" direction="future" />
        </FieldRow>
        <TextField
          path="text"
          label="Particulars"
          description="The court and number of a warrant or order, the language, or what is needed."
          required
        />
        <CheckField path="confidential" label="Confidential" />
      </CommandDialog>
    ),
  };
}

function Flag({ partyId, flag }: { partyId: string; flag: Standing['flags'][number] }): ReactNode {
  const { id: flagId, kind, text, until, confidential } = flag;
  const dialog = (
    <CommandDialog
      command="clearPersonFlag"
      title="Clear the flag"
      fixed={{ partyId, flagId }}
      done="Flag cleared."
    >
      <Preamble>
        {KINDS[kind]}: {text}
      </Preamble>
      <ReasonField />
    </CommandDialog>
  );
  return (
    <Notice tone={TONES[kind] ?? 'info'} role={kind === 'OUTSIDE_WARRANT' ? 'alert' : undefined}>
      <Group gap="xs">
        <span className="as-typed">
          <b>{KINDS[kind]}:</b> {text} {until && `(through ${formatDay(until)})`}
        </span>
        {confidential && <Tag tone="critical">Confidential</Tag>}
        <ActionButton
          action={{ label: 'Clear', needs: 'EDIT_PARTIES', dialog }}
          size="compact-xs"
        />
      </Group>
    </Notice>
  );
}

function paymentStanding({ plans, balances }: Standing): ReactNode {
  if (balances.some((owed) => owed.case.account.delinquentSince))
    return <Tag tone="critical">Delinquent</Tag>;
  if (plans.some(({ arrearsCents }) => arrearsCents > 0))
    return <Tag tone="warning">Plan in arrears</Tag>;
  return balances.length > 0 && plans.length > 0 && 'Plan up to date';
}

function openCharges({ id, cases }: Standing): ReactNode {
  const lines = cases.nodes.flatMap((one) => {
    const theirs = one.charges.filter(
      ({ struck, severedOn, disposition, defendant }) =>
        !struck && !severedOn && !disposition && defendant.party?.id === id,
    );
    if (theirs.length === 0) return [];
    return (
      <div key={one.id}>
        <CaseLink id={one.id} number={one.number} />{' '}
        {theirs.map(({ current }) => current.description).join('; ')}
      </div>
    );
  });
  return lines.length > 0 && lines;
}

/** What staff must know on meeting this person, from all the cases that they may see. */
export function PersonStanding({ party: { id } }: OfParty): ReactNode {
  return (
    <Loaded read={useRead(STANDING, { id })}>
      {({ party }) =>
        party && (
          <Stack gap="xs">
            {party.flags.map((flag) => (
              <Flag key={flag.id} partyId={id} flag={flag} />
            ))}
            <Facts
              of={{
                Custody: party.custody && <CustodyLine {...party.custody} />,
                'Open charges': openCharges(party),
                Payments: paymentStanding(party),
              }}
            />
          </Stack>
        )
      }
    </Loaded>
  );
}
