import { Kbd, Stack, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { Dialog } from '../ui/dialogs';
import { Facts } from '../ui/Page';
import type { Destination } from './navigation';

export function HelpDialog({ destinations }: { destinations: readonly Destination[] }): ReactNode {
  const shortcuts = destinations
    .filter(({ key }) => key)
    .map(({ label, key }) => [label, <Kbd key={key}>Alt+{key}</Kbd>]);
  return (
    <Dialog title="Keys and quick typing">
      <Stack gap="sm">
        <Title order={3}>Anywhere</Title>
        <Facts
          of={{
            Search: (
              <>
                <Kbd>/</Kbd> or <Kbd>Ctrl+K</Kbd>
              </>
            ),
            ...Object.fromEntries(shortcuts),
            'File an entry, on a case': <Kbd>Alt+E</Kbd>,
            'Print the last receipt, at the window': <Kbd>Alt+R</Kbd>,
            'Call the next case, at the bench': <Kbd>Alt+J</Kbd>,
            'Print the judgment, at the bench': <Kbd>Alt+R</Kbd>,
            'This help': <Kbd>?</Kbd>,
          }}
        />
        <Title order={3}>In a form</Title>
        <Facts
          of={{
            Save: <Kbd>Ctrl+Enter</Kbd>,
            Lists: 'Type part of the code or name, then Tab.',
            Dates: '3/9/26, 030926 or 3/9. T is today; -3 is three days ago.',
            Times: '1430 or 2:30p, by the court’s clock.',
          }}
        />
        <Title order={3}>In the search box</Title>
        <Facts
          of={{
            Names: 'Any part, in any order. Accents and small misspellings do not matter.',
            'Birth date': 'Add it after the name, as in garcia 4/12/90.',
            Numbers:
              'Case, citation, plate or license. Leading zeros of a case number can be left out.',
          }}
        />
      </Stack>
    </Dialog>
  );
}
