import { useController } from 'react-hook-form';

export interface FieldProps {
  /** Its path in the form's values, which is also how a refusal names it. */
  readonly path: string;
  readonly label: string;
  readonly required?: boolean;
}

export interface Field<Value> {
  readonly value: Value | undefined;
  set(value: Value | undefined): void;
  /** For the input itself. */
  readonly props: { label: string; required?: boolean; error?: string; 'data-path': string };
}

export function useField<Value>(
  { path, label, required }: FieldProps,
  check?: (value: Value) => string | undefined,
): Field<Value> {
  const validate = (value: Value | null | undefined): string | true => {
    const isBlank = String(value ?? '').trim() === '';
    return (isBlank ? required && 'Required.' : check?.(value as Value)) || true;
  };
  const { field, fieldState } = useController({ name: path, rules: { validate } });
  return {
    value: (field.value as Value | null) ?? undefined,
    // The form library takes `undefined` to mean the initial value.
    set: (value) => field.onChange(value ?? null),
    props: { label, required, error: fieldState.error?.message, 'data-path': path },
  };
}
