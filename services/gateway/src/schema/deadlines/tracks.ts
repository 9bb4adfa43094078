import { trackingSlice } from '@courtroll/cases';
import { builder } from '../builder';
import { coded, CodedType } from '../courts';
import { CaseRef } from '../refs';

builder.objectFields(CaseRef, (t) => ({
  track: t.field({
    type: CodedType,
    nullable: true,
    description: 'Its management track.',
    resolve(view, _, { context }) {
      const { track } = view.state(trackingSlice);
      return track ? coded(context, view.case.court, 'tracks', track) : undefined;
    },
  }),
  designations: t.field({
    type: [CodedType],
    description: 'Its flags, such as urgent or complex.',
    resolve: (view, _, { context }) =>
      Promise.all(
        view
          .state(trackingSlice)
          .designations.map((one) => coded(context, view.case.court, 'designations', one)),
      ),
  }),
}));
