import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import { FieldRow, NumberField, TextField } from '../../forms/fields';

export interface GroupProps {
  readonly path: string;
  /** Whether the group must be filled in. Otherwise it must only if it has been begun. */
  readonly required?: boolean;
}

function useIsBegun(path: string, parts: readonly string[]): boolean {
  return (useWatch({ name: parts.map((part) => `${path}.${part}`) }) as unknown[]).some(Boolean);
}

export function PersonNameFields({
  path,
  required,
  withTitle = false,
}: GroupProps & { withTitle?: boolean }): ReactNode {
  const isBegun = useIsBegun(path, ['first', 'middle', 'suffix']);
  return (
    <>
      <TextField
        path={`${path}.last`}
        label="Last name"
        required={required || isBegun}
        flex="3 1 140px"
      />
      <TextField path={`${path}.first`} label="First name" flex="3 1 120px" />
      <TextField path={`${path}.middle`} label="Middle" flex="2 1 80px" />
      <TextField path={`${path}.suffix`} label="Suffix" w={60} />
      {withTitle && <TextField path={`${path}.title`} label="Title" w={60} />}
    </>
  );
}

export function AddressFields({ path, required }: GroupProps): ReactNode {
  const isBegun = useIsBegun(path, ['line2', 'city', 'region', 'postalCode']);
  return (
    <FieldRow>
      <TextField
        path={`${path}.line1`}
        label="Street address"
        required={required || isBegun}
        flex="4 1 180px"
      />
      <TextField path={`${path}.line2`} label="Apt or suite" w={90} />
      <TextField path={`${path}.city`} label="City" flex="2 1 110px" />
      <TextField path={`${path}.region`} label="State" w={60} />
      <TextField path={`${path}.postalCode`} label="ZIP" w={90} />
    </FieldRow>
  );
}

export function VehicleFields({ path }: GroupProps): ReactNode {
  return (
    <FieldRow>
      <TextField path={`${path}.plate`} label="Plate" w={110} />
      <TextField path={`${path}.plateState`} label="Plate state" w={76} />
      <NumberField path={`${path}.year`} label="Year" w={64} />
      <TextField path={`${path}.make`} label="Make" flex="1 1 80px" />
      <TextField path={`${path}.model`} label="Model" flex="1 1 80px" />
      <TextField path={`${path}.colour`} label="Color" flex="1 1 70px" />
      <TextField path={`${path}.vin`} label="VIN" flex="2 1 150px" />
    </FieldRow>
  );
}
