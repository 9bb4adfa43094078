import type { ReactNode } from 'react';
import { formatDay } from '../../format/days';
import { inWords, joined } from '../../format/words';
import { pathTo, useCase, type CaseRecord } from '../record';
import { RegisterPrintout } from '../register/Printout';
import { groupIds, relatedCases } from '../related/query';

export function headingOf(record: CaseRecord): Record<string, ReactNode> {
  return {
    Case: <b>{record.number}</b>,
    Caption: record.longTitle ?? record.caption,
    Type: joined([record.caseType.name, record.category?.name]),
    Filed: formatDay(record.filedOn),
    Status: inWords(record.status),
    Judge: record.judge?.name,
  };
}

export function CasePrintPage(): ReactNode {
  const record = useCase();
  return (
    <RegisterPrintout
      of={{ caseIds: [record.id] }}
      facts={headingOf(record)}
      windowTitle={record.number}
      backTo={pathTo(record)}
    />
  );
}

export function GroupPrintPage(): ReactNode {
  const record = useCase();
  const cases = [record, ...relatedCases(record)].map(({ id, number, caption }) => (
    <div key={id}>
      <b>{number}</b> {caption}
    </div>
  ));
  return (
    <RegisterPrintout
      of={{ caseIds: groupIds(record) }}
      facts={{ Cases: cases }}
      windowTitle={record.number}
      backTo={pathTo(record, 'related')}
    />
  );
}
