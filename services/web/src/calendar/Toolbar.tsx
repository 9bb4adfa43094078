import { Button, Group, NativeSelect, SegmentedControl, TextInput } from '@mantine/core';
import { IconChevronLeft, IconChevronRight } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { graphql } from '../api/graphql';
import { useRead } from '../api/read';
import { parseDay } from '../format/days';
import { inWords, joined } from '../format/words';
import { Picker } from '../forms/Picker';
import { findParties } from '../forms/RecordFields';
import { useCourt } from '../session/session';
import { stepFrom, VIEWS, type Place, type View } from './place';
import { useCalendarTables } from './tables';

const ATTORNEY_NAME = graphql(`
  query AttorneyName($id: ID!) {
    party(id: $id) {
      indexName
    }
  }
`);

function GoToDay({ go }: Pick<Place, 'go'>): ReactNode {
  const { today } = useCourt();
  const [typed, setTyped] = useState({ text: '', isWrong: false });
  function jump(): void {
    const day = parseDay(typed.text, today, 'future');
    setTyped({ text: day ? '' : typed.text, isWrong: !day });
    if (day) go({ day });
  }
  return (
    <TextInput
      aria-label="Go to a date"
      placeholder="Go to date"
      w={104}
      value={typed.text}
      error={typed.isWrong && 'Not a date.'}
      onChange={({ target }) => setTyped({ text: target.value, isWrong: false })}
      onKeyDown={({ key }) => key === 'Enter' && jump()}
    />
  );
}

export function Stepper({ place }: { place: Place }): ReactNode {
  const { view, go } = place;
  const step = (steps: number) => () => go({ day: stepFrom(place, steps) });
  return (
    <>
      <Button.Group>
        <Button variant="default" px={8} aria-label={`Previous ${view}`} onClick={step(-1)}>
          <IconChevronLeft size={16} aria-hidden />
        </Button>
        <Button variant="default" onClick={() => go({ day: undefined })}>
          Today
        </Button>
        <Button variant="default" px={8} aria-label={`Next ${view}`} onClick={step(1)}>
          <IconChevronRight size={16} aria-hidden />
        </Button>
      </Button.Group>
      <GoToDay go={go} />
      <SegmentedControl
        aria-label="View"
        value={view}
        data={VIEWS.map((value) => ({ value, label: inWords(value) }))}
        onChange={(chosen) => go({ view: chosen as View })}
      />
    </>
  );
}

export function FilterBar({ place: { filters, go } }: { place: Place }): ReactNode {
  const { judges, rooms, hearingTypes, officers } = useCalendarTables();
  const { attorneyId: id = '' } = filters;
  const attorney = useRead(ATTORNEY_NAME, { id }, { pause: !id }).data?.party?.indexName;
  const lists = [
    ['judge', 'Judge', judges],
    ['room', 'Room', rooms],
    ['type', 'Hearing type', hearingTypes],
    ['officer', 'Officer', officers],
  ] as const;
  const chosen = lists.map(
    ([name, , all]) => all.find((one) => one.value === filters[name])?.label,
  );
  return (
    <>
      <div className="print-only">{joined([...chosen, attorney])}</div>
      <Group gap="xs" grow className="no-print">
        {lists.map(([name, label, choices]) => (
          <NativeSelect
            key={name}
            aria-label={label}
            value={filters[name] ?? ''}
            data={[{ value: '', label: `Any ${label.toLowerCase()}` }, ...choices]}
            onChange={({ target }) => go({ [name]: target.value })}
          />
        ))}
        <Picker
          aria-label="Attorney"
          placeholder="Any attorney"
          shown={attorney ?? ''}
          find={(text) => findParties(text, { attorneysOnly: true })}
          onPick={(option) => go({ attorneyId: option?.value })}
        />
      </Group>
    </>
  );
}
