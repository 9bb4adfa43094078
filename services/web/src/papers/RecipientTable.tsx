import type { ReactNode } from 'react';
import { actionsColumn } from '../case/actionLists';
import { Preamble } from '../case/fields';
import { isOpen, useCase } from '../case/record';
import { inWords } from '../format/words';
import { CommandDialog } from '../forms/CommandForm';
import type { Action } from '../ui/actions';
import { DataTable } from '../ui/DataTable';
import { AddressOf } from './parts';
import { asRecipient, keyOf, type Reachable } from './query';

export function RecipientTable({ people }: { people: readonly Reachable[] }): ReactNode {
  const record = useCase();
  function actionsFor(one: Reachable): Action[] {
    const fixed = { caseId: record.id, who: asRecipient(one) };
    const language = one.language === 'ENGLISH' ? 'SPANISH' : 'ENGLISH';
    const translate = `Send papers in ${inWords(language)}`;
    const choose = one.isNoticed ? 'Stop notices of hearings' : 'Send notices of hearings';
    const choosing = (
      <CommandDialog
        command="chooseNoticeRecipient"
        title={choose}
        fixed={{ ...fixed, isNoticed: !one.isNoticed }}
        done="Saved."
      >
        <Preamble>
          <b>{one.name}</b>{' '}
          {one.isNoticed
            ? 'will not be told when a hearing in this case is set, moved or canceled.'
            : 'will be told of this case’s hearings, beginning with any that are set now.'}
        </Preamble>
      </CommandDialog>
    );
    const translating = (
      <CommandDialog
        command="setPaperLanguage"
        title={translate}
        fixed={{ ...fixed, language }}
        done="Saved."
      >
        <Preamble>
          This holds in every case of <b>{one.name}</b>. They get a fresh notice of any hearing that
          is set.
        </Preamble>
      </CommandDialog>
    );
    return [
      { label: choose, needs: 'EDIT_CASES', when: isOpen(record), dialog: choosing },
      { label: translate, needs: 'EDIT_PARTIES', dialog: translating },
    ];
  }
  return (
    <DataTable
      label="Recipients"
      rows={people}
      keyOf={keyOf}
      empty="Nobody is in the case yet."
      columns={[
        { heading: 'Name', cell: ({ name }) => name },
        { heading: 'Role', cell: ({ role }) => role },
        { heading: 'Address today', cell: (one) => <AddressOf of={one} /> },
        { heading: 'Language', cell: ({ language }) => inWords(language) },
        { heading: 'Told of hearings', cell: ({ isNoticed }) => (isNoticed ? 'Yes' : 'No') },
        actionsColumn(({ name }) => `the notices of ${name}`, actionsFor),
      ]}
    />
  );
}
