import { Button, NativeSelect } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { Link, useSearchParams } from 'react-router';
import { when } from '../../calendar/words';
import { participantChoices, present } from '../../case/participants/query';
import { pathTo, useCase } from '../../case/record';
import { Page } from '../../ui/Page';
import { Bench } from './Bench';

/** For a hearing outside any sitting, one keyed afterwards, or a matter heard with no hearing at all. */
export function CaseBenchPage(): ReactNode {
  const record = useCase();
  const [search] = useSearchParams();
  const hearing = record.hearings.find(({ id }) => id === search.get('hearing'));
  const defendants = participantChoices(
    present(record).filter(({ standing }) => standing === 'RESPONDENT'),
  );
  const [participantId, choose] = useState(defendants[0]?.value);
  const actions = (
    <>
      {defendants.length > 1 && (
        <NativeSelect
          aria-label="Defendant"
          data={defendants}
          value={participantId}
          onChange={({ target }) => choose(target.value)}
        />
      )}
      <Button variant="default" component={Link} to={pathTo(record, 'minutes')}>
        Back to the case
      </Button>
    </>
  );
  return (
    <Page
      title={`Minutes in ${record.number}`}
      subtitle={
        hearing
          ? `${hearing.type.name}, ${when(hearing.setting)}`
          : 'With no hearing on the calendar'
      }
      actions={actions}
    >
      <Bench key={participantId} caseId={record.id} {...{ participantId, hearing }} />
    </Page>
  );
}
