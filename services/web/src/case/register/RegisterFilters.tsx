import { Checkbox, Group, NativeSelect, Text, TextInput } from '@mantine/core';
import { useId, useState, type ReactNode } from 'react';
import { formatDay, parseDay } from '../../format/days';
import { useCourt } from '../../session/session';
import { useRegisterCriteria } from './criteria';

const ORDERS = [
  { value: '', label: 'Newest first' },
  { value: 'oldest', label: 'Oldest first' },
];

interface DayFilterProps {
  readonly label: string;
  readonly day: string | undefined;
  onChange(day: string | undefined): void;
}

/** Takes effect on Enter or on leaving it, since half a date often reads as another date. */
function DayFilter({ label, day, onChange }: DayFilterProps): ReactNode {
  const { today } = useCourt();
  const id = useId();
  const [typed, setTyped] = useState<{ text: string; isUnreadable?: boolean }>();
  function settle(): void {
    if (!typed) return;
    const read = parseDay(typed.text, today);
    const isUnreadable = !read && typed.text.trim() !== '';
    setTyped(isUnreadable ? { ...typed, isUnreadable } : undefined);
    if (!isUnreadable) onChange(read);
  }
  return (
    <Group gap={6} align="baseline" wrap="nowrap">
      <Text component="label" htmlFor={id} size="xs" c="dimmed">
        {label}
      </Text>
      <TextInput
        id={id}
        size="xs"
        w={104}
        placeholder="MM/DD/YYYY"
        autoComplete="off"
        value={typed?.text ?? formatDay(day)}
        error={typed?.isUnreadable && 'Not a date.'}
        onChange={({ target }) => setTyped({ text: target.value })}
        onBlur={settle}
        onKeyDown={({ key }) => key === 'Enter' && settle()}
      />
    </Group>
  );
}

export function FiledBetween(): ReactNode {
  const [{ from, to }, set] = useRegisterCriteria();
  return (
    <>
      <DayFilter label="Filed from" day={from} onChange={(day) => set('from', day)} />
      <DayFilter label="to" day={to} onChange={(day) => set('to', day)} />
    </>
  );
}

export function RegisterFilters(): ReactNode {
  const [{ newestFirst, financialOnly }, set] = useRegisterCriteria();
  return (
    <Group gap="sm" className="no-print">
      <FiledBetween />
      <Checkbox
        size="xs"
        label="Money only"
        checked={financialOnly}
        onChange={({ target }) => set('only', target.checked ? 'money' : undefined)}
      />
      <NativeSelect
        size="xs"
        aria-label="Order"
        data={ORDERS}
        value={newestFirst ? '' : 'oldest'}
        onChange={({ target }) => set('order', target.value)}
      />
    </Group>
  );
}
