import { Combobox, Text, TextInput, useCombobox, type TextInputProps } from '@mantine/core';
import { IconSelector } from '@tabler/icons-react';
import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react';

export interface Option {
  readonly value: string;
  readonly label: string;
  readonly detail?: string;
}

export interface PickerProps<Picked extends Option> extends Omit<
  TextInputProps,
  'value' | 'onChange'
> {
  /** What to show for the present choice. */
  readonly shown: string;
  readonly nothingFound?: string;
  find(text: string): Promise<readonly Picked[]>;
  onPick(option: Picked | undefined): void;
  /** Told at once of text that has not been matched yet. */
  onType?(text: string): void;
}

const PAUSE_MS = 80;

/**
 * Type to find, and Enter or Tab to take the highlighted match. Someone who tabs on before the
 * matches arrive gets the first of them, so speed makes no difference to the result.
 */
export function Picker<Picked extends Option>({
  shown,
  nothingFound = 'Nothing matches.',
  find,
  onPick,
  onType,
  ...input
}: PickerProps<Picked>): ReactNode {
  const combobox = useCombobox();
  const [typed, setTyped] = useState<string>();
  const [found, setFound] = useState<{
    text: string;
    options: readonly Picked[];
    error?: string;
  }>();
  const turn = useRef(0);
  const text = typed?.trim() ?? '';
  const isOpen = combobox.dropdownOpened;
  const options = found?.text === text ? found.options : undefined;

  const look = useEffectEvent(find);
  useEffect(() => {
    if (!isOpen) return undefined;
    let isWanted = true;
    const timer = setTimeout(() => {
      look(text).then(
        (matches) => isWanted && setFound({ text, options: matches }),
        (error: Error) => isWanted && setFound({ text, options: [], error: error.message }),
      );
    }, PAUSE_MS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [isOpen, text]);

  const highlightFirst = useEffectEvent(() =>
    text ? combobox.selectFirstOption() : combobox.resetSelectedOption(),
  );
  useEffect(() => void highlightFirst(), [found]);

  function pick(option: Picked | undefined): void {
    setTyped(undefined);
    setFound(undefined);
    combobox.closeDropdown();
    onPick(option);
  }

  function settle(): void {
    const highlighted = isOpen ? options?.[combobox.getSelectedOptionIndex()] : undefined;
    const mine = (turn.current += 1);
    combobox.closeDropdown();
    if (highlighted) return pick(highlighted);
    if (typed === undefined) return undefined;
    if (!text) return pick(undefined);
    return void find(text).then(
      ([first]) => first && turn.current === mine && pick(first),
      () => undefined,
    );
  }

  return (
    <Combobox
      store={combobox}
      width="max-content"
      position="bottom-start"
      onOptionSubmit={(value) => pick(found?.options.find((option) => option.value === value))}
    >
      <Combobox.Target withExpandedAttribute>
        <TextInput
          rightSection={<IconSelector size={14} aria-hidden />}
          rightSectionPointerEvents="none"
          {...input}
          value={typed ?? shown}
          onChange={({ target }) => {
            turn.current += 1;
            setTyped(target.value);
            onType?.(target.value);
            combobox.resetSelectedOption();
            combobox.openDropdown();
          }}
          onClick={() => combobox.openDropdown()}
          onFocus={({ target }) => target.select()}
          onKeyDown={(event) => {
            if (event.key !== 'Enter' || typed === undefined || options) return;
            event.preventDefault();
            settle();
          }}
          onBlur={settle}
        />
      </Combobox.Target>
      <Combobox.Dropdown miw={220} maw={560}>
        <Combobox.Options
          mah={280}
          style={{ overflowY: 'auto' }}
          aria-label="Matches"
          tabIndex={-1}
        >
          {found?.options.map(({ value, label, detail }) => (
            <Combobox.Option key={value} value={value}>
              {label}
              {detail && (
                <Text span size="xs" ml="xs" opacity={0.85}>
                  {detail}
                </Text>
              )}
            </Combobox.Option>
          ))}
          {!found?.options.length && (
            <Combobox.Empty role="option" aria-disabled>
              {found ? (found.error ?? nothingFound) : 'Looking…'}
            </Combobox.Empty>
          )}
        </Combobox.Options>
      </Combobox.Dropdown>
    </Combobox>
  );
}
