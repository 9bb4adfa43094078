import { useEffect, useEffectEvent, type ReactNode } from 'react';
import { useFormContext } from 'react-hook-form';
import { useSearchParams } from 'react-router';
import { useRead } from '../../api/read';
import { CheckField } from '../../forms/fields';
import { useDesk } from '../tables';
import { billOf } from './bill';
import { CaseLines } from './CaseLines';
import { Details } from './Details';
import { FindBox } from './FindBox';
import { AMOUNT_TENDERED, caseLine, focusOn, useKeyed, useLines, type Keyed } from './lines';
import { awaitCitation, MoreButtons, OtherLines } from './OtherLines';
import { PAYABLE_CASES } from './query';
import { Tenders } from './Tenders';

/** An address that names cases begins a payment for them, once: a reload must not begin it again. */
function useCasesInAddress(blank: Keyed): void {
  const [address, setAddress] = useSearchParams();
  const { reset } = useFormContext();
  const begin = useEffectEvent(() => {
    const cases = [...new Set(address.getAll('case'))].map(caseLine);
    if (cases.length === 0) return;
    reset({ ...blank, cases }, { keepDefaultValues: true });
    setAddress({}, { replace: true });
    focusOn(AMOUNT_TENDERED);
  });
  useEffect(() => begin(), [address]);
}

export function PaymentFields({ blank, onBegun }: { blank: Keyed; onBegun(): void }): ReactNode {
  const [{ tables }, keyed, lines] = [useDesk(), useKeyed(), useLines()];
  const ids = (keyed.cases ?? []).flatMap(({ caseId }) => caseId ?? []);
  const read = useRead(PAYABLE_CASES, { ids }, { pause: ids.length === 0 });
  const found = read.data?.casesById.filter(({ id }) => ids.includes(id)) ?? [];
  const bill = billOf(keyed, found, tables);
  useCasesInAddress(blank);

  const isBegun = keyed._hasUnapplied || Object.values(lines).some(({ keys }) => keys.length > 0);
  const tell = useEffectEvent(onBegun);
  useEffect(() => {
    if (isBegun) tell();
  }, [isBegun]);

  // A case is drawn after the cursor has gone to the amount, and may push that off the screen.
  useEffect(() => {
    if (found.length > 0) document.activeElement?.scrollIntoView({ block: 'nearest' });
  }, [found.length]);

  function addCases(caseIds: readonly string[]): void {
    lines.cases.add(...caseIds.filter((id) => !ids.includes(id)).map(caseLine));
    focusOn(AMOUNT_TENDERED);
  }

  return (
    <>
      <FindBox onCases={addCases} onAwaited={(number) => awaitCitation(lines, tables, number)} />
      <CaseLines read={read} found={found} lines={lines} bill={bill} onCases={addCases} />
      <OtherLines lines={lines} />
      <MoreButtons lines={lines} />
      <Details />
      {found.some(({ account }) => account.plans.length > 0) && (
        <CheckField
          path="shortensPlan"
          label="Anything above the installment shortens the plan, and the next is still due"
        />
      )}
      <Tenders bill={bill} found={found} />
    </>
  );
}
