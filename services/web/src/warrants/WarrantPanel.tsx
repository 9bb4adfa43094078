import { Box, Group, Image } from '@mantine/core';
import type { ReactNode } from 'react';
import { ActionButtons } from '../case/actionLists';
import { Aside } from '../case/marks';
import { CaseLink } from '../cases/summary';
import { formatDay, formatInstant } from '../format/days';
import { inWords, joined } from '../format/words';
import { PartyLink } from '../parties/summary';
import { useCourt } from '../session/session';
import { ActionMenu } from '../ui/actions';
import { useMoney } from '../ui/money';
import { Tag } from '../ui/Notice';
import { Facts, Panel } from '../ui/Page';
import { PaperLink } from '../ui/PaperLink';
import { contactAction, stepActions } from './actions';
import { CONDITIONS, toneOf, Word, type Warrant } from './warrant';

function Steps({
  steps,
  first = 'Released',
}: {
  steps: Warrant['history'];
  first?: string;
}): ReactNode {
  return steps.map((step, at) => (
    <div key={at}>
      {formatDay(step.on)}{' '}
      {step.status === 'ACTIVE' ? (at === 0 ? first : 'Released') : inWords(step.status)}
      <Aside>{step.reason}</Aside>
    </div>
  ));
}

function Contacts({ warrant }: { warrant: Warrant }): ReactNode {
  const { timeZone } = useCourt();
  return (
    <>
      <Word of={warrant} />
      {warrant.contacts.map(({ kind, status, recordedAt, note }, at) => (
        <Aside key={at}>
          {formatInstant(recordedAt, timeZone)} · {inWords(kind)} that it is {status.toLowerCase()}:{' '}
          {note}
        </Aside>
      ))}
    </>
  );
}

export function WarrantPanel({ warrant }: { warrant: Warrant }): ReactNode {
  const money = useMoney();
  const { type, number, status, bailCents, owingCents, recalledOnPayment, conditions } = warrant;
  const { service, planned, unreviewedCents, unreviewedBond, photoId } = warrant;
  const steps = stepActions(warrant);
  const isFromAgency = status === 'SERVED' || status === 'RETURNED';
  return (
    <Panel
      title={`${type.name} ${number}`}
      actions={
        <>
          <ActionButtons actions={[...steps.slice(0, 5), contactAction(warrant)]} />
          <PaperLink path={`warrants/${warrant.court}/${number}/warrant`} size="compact-sm">
            Print
          </PaperLink>
          <ActionMenu label="Other steps" size="compact-sm" actions={steps.slice(5)} />
        </>
      }
    >
      <Group p="sm" align="start" wrap="nowrap">
        <Box flex={1} miw={0}>
          <Facts
            of={{
              Status: <Tag tone={toneOf(warrant)}>{inWords(status)}</Tag>,
              'Dated ahead': planned.length > 0 && <Steps steps={planned} />,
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
              Received: unreviewedCents > 0 && (
                <Tag tone="warning">{money(unreviewedCents)}, not yet reviewed</Tag>
              ),
              Posted: unreviewedBond && (
                <Tag tone="warning">Bond {unreviewedBond}, not yet reviewed</Tag>
              ),
              Whereabouts: warrant.whereabouts,
              'Served by': service && joined([service.officer, service.time, service.place]),
              Agency: !isFromAgency && <Contacts warrant={warrant} />,
              History: <Steps steps={warrant.history} first="Issued" />,
            }}
          />
        </Box>
        {photoId && (
          <Image
            src={`/documents/${photoId}`}
            alt={`Photo of ${warrant.name}`}
            w={130}
            radius="sm"
          />
        )}
      </Group>
    </Panel>
  );
}
