import type { ReactNode } from 'react';
import type { Read } from '../../api/read';
import { sumOf } from '../../format/money';
import { counted } from '../../format/words';
import { useCourt } from '../../session/session';
import { Failure, Loading } from '../../ui/Loaded';
import { useMoney } from '../../ui/money';
import { Notice } from '../../ui/Notice';
import { SmallButton } from '../../ui/SmallButton';
import type { Bill } from './bill';
import { CaseLine } from './CaseLine';
import { Line } from './Line';
import { focusOn, useKeyed, type Lines } from './lines';
import type { PayableCase } from './query';

interface OtherCasesProps {
  readonly found: readonly PayableCase[];
  onCases(caseIds: readonly string[]): void;
}

function OtherCases({ found, onCases }: OtherCasesProps): ReactNode {
  const [money, { code }] = [useMoney(), useCourt()];
  const owed = found
    .flatMap(({ account }) => account.debtors)
    .flatMap(({ party }) => party?.balances ?? [])
    .filter((one) => one.case.court.code === code && found.every(({ id }) => id !== one.case.id));
  const others = [...new Map(owed.map((one) => [one.case.id, one])).values()];
  if (others.length === 0) return null;
  return (
    <Notice tone="info" role="status">
      They also owe {money(sumOf(others, ({ owingCents }) => owingCents))} in{' '}
      {counted(others.length, 'other case')}.{' '}
      {others.length > 1 && (
        <SmallButton my={-4} onClick={() => onCases(others.map((one) => one.case.id))}>
          Add them all
        </SmallButton>
      )}
      {others.map(({ case: { id, number, caption }, owingCents }) => (
        <div key={id}>
          <SmallButton ml={-8} onClick={() => onCases([id])}>
            Add {number}
          </SmallButton>{' '}
          {caption} · {money(owingCents)}
        </div>
      ))}
    </Notice>
  );
}

interface CaseLinesProps extends OtherCasesProps {
  readonly read: Read<unknown>;
  readonly lines: Lines;
  readonly bill: Bill;
}

export function CaseLines({ read, found, lines, bill, onCases }: CaseLinesProps): ReactNode {
  const { cases } = useKeyed();

  function takeDeposit({ id, number, caption, account }: PayableCase, at: number): void {
    lines.deposits.add({
      caseId: id,
      amountCents: null,
      inTrust: true,
      _case: `${number} ${caption}`,
    });
    if (account.balanceCents === 0) lines.cases.remove(at);
    focusOn(`deposits.${lines.deposits.keys.length}.amountCents`);
  }

  if (read.error) return <Failure message={read.error} onRetry={read.retry} />;
  return (
    <>
      {lines.cases.keys.map((key, at) => {
        const one = found.find(({ id }) => id === cases?.[at]?.caseId);
        return (
          <Line key={key} name={one?.number ?? 'this case'} onRemove={() => lines.cases.remove(at)}>
            {one && (
              <CaseLine
                found={one}
                path={`cases.${at}`}
                owingCents={bill.owingCents[at] ?? 0}
                onDeposit={() => takeDeposit(one, at)}
              />
            )}
            {!one &&
              (read.fetching ? <Loading /> : 'There is no such case, or you may not see it.')}
          </Line>
        );
      })}
      <OtherCases found={found} onCases={onCases} />
    </>
  );
}
