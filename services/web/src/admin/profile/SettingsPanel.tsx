import type { ReactNode } from 'react';
import { graphql, type ResultOf } from '../../api/graphql';
import { useRead } from '../../api/read';
import { CommandDialog } from '../../forms/CommandForm';
import { ChoiceField, ChoicesField, TextField } from '../../forms/fields';
import { useCourt, useSession } from '../../session/session';
import { ActionButton } from '../../ui/actions';
import { Loaded } from '../../ui/Loaded';
import { Facts, Panel } from '../../ui/Page';
import { TABLES } from './tables';

const SETTINGS = graphql(`
  query CourtSettings {
    courts {
      code
      revision
      name
      timeZone
      currency
      sharesTablesOf
      delegatedTables
    }
  }
`);
type Settings = ResultOf<typeof SETTINGS>['courts'][number];

function SettingsDialog({
  settings,
  isShared,
}: {
  settings: Settings;
  isShared: boolean;
}): ReactNode {
  const { refresh } = useSession();
  const { code: court, revision: seenRevision, name, timeZone, delegatedTables } = settings;
  const zones = [...new Set([timeZone, ...Intl.supportedValuesOf('timeZone')])].sort();
  return (
    <CommandDialog
      command="changeCourtSettings"
      title="Edit settings"
      submitLabel="Save"
      fixed={{ court, seenRevision }}
      initial={{ name, timeZone, delegatedTables }}
      done="The settings are saved."
      onDone={refresh}
    >
      <TextField path="name" label="Name" required />
      <ChoiceField
        path="timeZone"
        label="Time zone"
        description="Dates already recorded stay as they are."
        required
        choices={zones.map((zone) => ({ value: zone, label: zone }))}
      />
      {isShared && (
        <ChoicesField
          path="delegatedTables"
          label="Tables that the sharing courts may change"
          choices={Object.entries(TABLES).map(([value, { title }]) => ({ value, label: title }))}
        />
      )}
    </CommandDialog>
  );
}

export function SettingsPanel(): ReactNode {
  const { code } = useCourt();
  const read = useRead(SETTINGS, {});
  const courts = read.data?.courts ?? [];
  const settings = courts.find((court) => court.code === code);
  const sharing = courts.filter(({ sharesTablesOf }) => sharesTablesOf === code);
  const dialog = settings && <SettingsDialog settings={settings} isShared={sharing.length > 0} />;
  return (
    <Panel
      title="Settings"
      padded
      actions={
        <ActionButton
          action={{ label: 'Edit settings', needs: 'EDIT_PROFILE', when: settings, dialog }}
        />
      }
    >
      <Loaded read={read}>
        {() => (
          <Facts
            of={{
              Name: settings?.name,
              Code: code,
              'Time zone': settings?.timeZone,
              Currency: settings?.currency,
              'Uses the tables of': courts.find((court) => court.code === settings?.sharesTablesOf)
                ?.name,
              'Tables shared with': sharing.map(({ name }) => name).join(', '),
              'Which they may change': settings?.delegatedTables
                .map((table) => TABLES[table].title)
                .join(', '),
            }}
          />
        )}
      </Loaded>
    </Panel>
  );
}
