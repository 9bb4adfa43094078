import type { ProfileFile } from '@courtroll/courts';

/** A made-up court, with the standard tables and a few offences, judges and officers. */
export function testProfile(code = 'ELM', overrides: Partial<ProfileFile> = {}): ProfileFile {
  return {
    formatVersion: 1,
    code,
    name: `${code} Test Court`,
    timeZone: 'America/Chicago',
    currency: 'USD',
    standardTables: true,
    ...overrides,
    tables: {
      judges: [
        { code: 'OKAFOR', name: 'Judge Ada Okafor' },
        { code: 'LINDQVIST', name: 'Judge Per Lindqvist' },
      ],
      locations: [{ code: 'MAIN', name: 'Main courthouse', fips: '99001' }],
      rooms: [
        { code: 'A', name: 'Courtroom A' },
        { code: 'B', name: 'Courtroom B' },
      ],
      recurringSittings: [
        {
          ...{ code: 'TUESDAY', name: 'Tuesday docket', weekdays: ['TUESDAY'], time: '09:00' },
          ...{ minutes: 180, judge: 'OKAFOR', room: 'A', cap: 2, cutOffDays: 1 },
        },
      ],
      bondsmen: [
        {
          code: 'ACE',
          name: 'Ace Bail Bonds',
          licenceNumber: 'B-1',
          licenceExpiresOn: '2027-01-01',
          street: '1 Jail Road',
        },
      ],
      agencies: [{ code: 'PD', name: 'Elm Police', masks: ['E#######'] }],
      officers: [{ code: 'PD-12', name: 'Officer Noor Haddad', agency: 'PD', badge: '12' }],
      offences: [
        { code: 'BURGLARY', name: 'Burglary', severity: 'F' },
        { code: 'THEFT', name: 'Theft', severity: 'M1', defaultCaseType: 'MIS' },
        { code: 'TRESPASS', name: 'Trespass', severity: 'M2', defaultCaseType: 'MIS' },
        {
          code: 'SPEED',
          name: 'Speeding',
          severity: 'INF',
          appearance: 'PAYABLE',
          defaultCaseType: 'TRF',
        },
        {
          code: 'SEATBELT',
          name: 'No seat belt',
          severity: 'INF',
          appearance: 'PAYABLE',
          defaultCaseType: 'TRF',
        },
        {
          code: 'METER',
          name: 'Expired meter',
          severity: 'PKG',
          appearance: 'PAYABLE',
          defaultCaseType: 'PRK',
        },
      ],
      ...overrides.tables,
    },
  };
}
