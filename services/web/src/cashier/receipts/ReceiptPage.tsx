import type { ReactNode } from 'react';
import { useParams, useSearchParams } from 'react-router';
import { useRead } from '../../api/read';
import { HeldTable } from '../../case/account/held';
import { Aside } from '../../case/marks';
import { CaseLink } from '../../cases/summary';
import { formatDay, formatInstant } from '../../format/days';
import { joined } from '../../format/words';
import { CourtContext, useCourt, useSession } from '../../session/session';
import { NotFoundPage } from '../../shell/ProblemPages';
import { ActionButton, ActionMenu } from '../../ui/actions';
import { DataTable } from '../../ui/DataTable';
import { DialogHost } from '../../ui/dialogs';
import { KeyFacts } from '../../ui/KeyFacts';
import { Loaded } from '../../ui/Loaded';
import { moneyColumn, useMoney } from '../../ui/money';
import { Tag } from '../../ui/Notice';
import { Page, Panel } from '../../ui/Page';
import { PaperLink } from '../../ui/PaperLink';
import { CHANNELS } from '../window/Details';
import { emailAction } from './EmailDialog';
import { paperOf } from './links';
import { RECEIPT, type Receipt } from './query';
import { ReceiptTags } from './ReceiptList';
import { ReversalsPanel, WaitingPanel } from './Reversals';
import { reversalActions } from './reversing';
import { unappliedActions } from './UnappliedMoney';

function ReceiptFacts(receipt: Receipt): ReactNode {
  const [money, { timeZone }] = [useMoney(), useCourt()];
  const { tenders, changeCents, businessOn, receivedOn } = receipt;
  const issued = formatInstant(receipt.issuedAt, timeZone);
  const unlessThatDay = (day: string): string | false =>
    !issued.startsWith(formatDay(day)) && formatDay(day);
  const paidBy = tenders.map(({ tender, reference, amountCents }) =>
    joined([tender.name, reference, tenders.length > 1 && `(${money(amountCents)})`], ' '),
  );
  return (
    <KeyFacts
      of={{
        Total: (
          <>
            <b>{money(receipt.totalCents)}</b> <ReceiptTags {...receipt} />
          </>
        ),
        Payer: receipt.payer,
        'Paid by': joined(paidBy),
        Change: changeCents > 0 && money(changeCents),
        Issued: issued,
        'Received on': unlessThatDay(receivedOn),
        'Business day': unlessThatDay(businessOn),
        Arrived: CHANNELS.find(({ value }) => value === receipt.channel)?.label,
        'Handwritten receipt': receipt.manualNumber,
        Cashier: receipt.cashier,
        Note: receipt.note,
      }}
    />
  );
}

function PrintedLines({ lines }: Receipt): ReactNode {
  return (
    <Panel title="As issued">
      <DataTable
        label="As issued"
        rows={lines}
        keyOf={(line) => lines.indexOf(line)}
        empty="Nothing."
        columns={[
          { heading: 'For', cell: ({ label }) => label },
          {
            heading: 'Case',
            cell: ({ caseId, caseNumber }) =>
              caseId && <CaseLink id={caseId} number={caseNumber ?? ''} />,
          },
          { heading: 'Citation', cell: ({ citation }) => citation },
          moneyColumn('Left owing', 'balanceCents'),
          moneyColumn('Paid', 'amountCents', { totalled: true }),
        ]}
      />
    </Panel>
  );
}

function Allocations({ allocations }: Receipt): ReactNode {
  const money = useMoney();
  return (
    <Panel title="Where the money is now">
      <DataTable
        label="Where the money is now"
        rows={allocations}
        keyOf={(one) => allocations.indexOf(one)}
        empty="The court has none of it any longer."
        columns={[
          { heading: 'Case', cell: (one) => (one.case ? <CaseLink {...one.case} /> : 'None') },
          {
            heading: 'Applied to',
            cell: ({ label, isPaidOut }) => (
              <>
                {label} {isPaidOut && <Tag>Paid out</Tag>}
              </>
            ),
          },
          {
            heading: 'Goes to',
            cell: ({ funds, purpose }) =>
              purpose === 'APPLIED' && funds.length === 0 ? (
                <Aside>Its payee</Aside>
              ) : (
                funds.map(({ fund, amountCents }) => (
                  <div key={fund.code}>
                    {joined([fund.name, funds.length > 1 && money(amountCents)])}
                  </div>
                ))
              ),
          },
          moneyColumn('Amount', 'amountCents', { totalled: true }),
        ]}
      />
    </Panel>
  );
}

function Shown({ receipt }: { receipt: Receipt }): ReactNode {
  const [{ code, name }, { viewer }] = [useCourt(), useSession()];
  const { number, reversals, waiting, held } = receipt;
  const actions = (
    <>
      <PaperLink path={paperOf(code, number)}>Reprint</PaperLink>
      {reversals.some(({ payBy }) => payBy) && (
        <PaperLink path={paperOf(code, number, 'demand')}>Demand letter</PaperLink>
      )}
      <ActionButton action={emailAction(receipt)} size="sm" />
      <ActionMenu label="Reverse" actions={reversalActions(receipt)} />
    </>
  );
  return (
    <Page title={`Receipt ${number}`} subtitle={viewer.courts.length > 1 && name} actions={actions}>
      <ReceiptFacts {...receipt} />
      {waiting && <WaitingPanel receipt={receipt} waiting={waiting} />}
      <PrintedLines {...receipt} />
      <Allocations {...receipt} />
      {held.length > 0 && (
        <Panel title="Held in no case">
          <HeldTable sums={held} actionsFor={unappliedActions} empty="Nothing." />
        </Panel>
      )}
      <ReversalsPanel {...receipt} />
    </Page>
  );
}

function LoadedReceipt({ receiptNumber }: { receiptNumber: number }): ReactNode {
  const read = useRead(RECEIPT, { court: useCourt().code, receiptNumber });
  return (
    <Loaded read={read}>
      {({ receipt }) => (receipt ? <Shown receipt={receipt} /> : <NotFoundPage what="receipt" />)}
    </Loaded>
  );
}

export function ReceiptPage(): ReactNode {
  const [{ number = '' }, [address], usual] = [useParams(), useSearchParams(), useCourt()];
  const code = address.get('court') ?? usual.code;
  const court = useSession().viewer.courts.find((one) => one.code === code);
  if (!court || !/^[1-9]\d{0,8}$/.test(number)) return <NotFoundPage what="receipt" />;
  return (
    <CourtContext value={court}>
      <DialogHost key={`${code}/${number}`}>
        <LoadedReceipt receiptNumber={Number(number)} />
      </DialogHost>
    </CourtContext>
  );
}
