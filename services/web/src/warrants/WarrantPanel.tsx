import { Box } from '@mantine/core';
import type { ReactNode } from 'react';
import { ActionButtons } from '../case/actionLists';
import { Preamble, ReasonAndDay } from '../case/fields';
import { Aside } from '../case/marks';
import { CaseLink } from '../cases/summary';
import { formatDay } from '../format/days';
import { inWords, joined } from '../format/words';
import { CommandDialog } from '../forms/CommandForm';
import { PartyLink } from '../parties/summary';
import type { Action } from '../ui/actions';
import { useMoney } from '../ui/money';
import { Tag } from '../ui/Notice';
import { Facts, Panel } from '../ui/Page';
import { CONDITIONS, isOutstanding, toneOf, type Warrant } from './warrant';

const STEPS = [
  {
    label: 'Recall',
    command: 'recallWarrant',
    effect: 'It ends for good. Tell the agency that holds it.',
  },
  {
    label: 'Record service',
    command: 'serveWarrant',
    from: 'ACTIVE',
    effect: 'As the reason, say who served it and where.',
  },
  {
    label: 'Hold',
    command: 'holdWarrant',
    from: 'ACTIVE',
    effect: 'It allows no arrest until it is released. Tell the agency that holds it.',
  },
  {
    label: 'Release',
    command: 'releaseWarrant',
    from: 'HELD',
    effect: 'It allows an arrest again.',
  },
  {
    label: 'Return unserved',
    command: 'returnWarrant',
    effect: 'The agency has given it back, which ends it.',
  },
  {
    label: 'Quash',
    command: 'quashWarrant',
    effect: 'It is set aside as wrongly issued. Tell the agency that holds it.',
  },
] as const;

function actionsOn({ caseId, number, name, status }: Warrant): Action[] {
  if (!isOutstanding({ status })) return [];
  return STEPS.map(({ label, command, effect, ...step }) => ({
    label,
    needs: command === 'releaseWarrant' ? 'ISSUE_WARRANTS' : 'UPDATE_WARRANTS',
    when: !('from' in step) || step.from === status,
    dialog: (
      <CommandDialog
        command={command}
        title={`${label}: warrant ${number}`}
        submitLabel={label}
        fixed={{ caseId, number }}
        done={`Warrant ${number} is updated.`}
      >
        <Preamble>
          The warrant is for <b>{name}</b>. {effect}
        </Preamble>
        <ReasonAndDay />
      </CommandDialog>
    ),
  }));
}

export function WarrantPanel({ warrant }: { warrant: Warrant }): ReactNode {
  const money = useMoney();
  const { type, number, status, bailCents, owingCents, recalledOnPayment, conditions } = warrant;
  const history = warrant.history.map((step, at) => (
    <div key={at}>
      {formatDay(step.on)}{' '}
      {step.status === 'ACTIVE' ? (at === 0 ? 'Issued' : 'Released') : inWords(step.status)}
      <Aside>{step.reason}</Aside>
    </div>
  ));
  return (
    <Panel
      title={`${type.name} ${number}`}
      actions={<ActionButtons actions={actionsOn(warrant)} />}
    >
      <Box p="sm">
        <Facts
          of={{
            Status: <Tag tone={toneOf(warrant)}>{inWords(status)}</Tag>,
            For: <PartyLink id={warrant.partyId}>{warrant.name}</PartyLink>,
            Born: formatDay(warrant.birthDate) || 'Not on record',
            Case: <CaseLink id={warrant.caseId} number={warrant.caseNumber} />,
            'Signed by': warrant.judge,
            'To be served by': warrant.agency?.name,
            Terms: joined([
              bailCents && `Bail ${money(bailCents)}`,
              ...conditions.map((one) => CONDITIONS[one]),
            ]),
            Owing:
              owingCents > 0 &&
              joined([
                money(owingCents),
                recalledOnPayment && 'payment recalls it, unless they must appear',
              ]),
            Whereabouts: warrant.whereabouts,
            History: history,
          }}
        />
      </Box>
    </Panel>
  );
}
