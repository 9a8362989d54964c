import { type ReactElement, useEffect, useState } from 'react';
import { DEFAULT_ADVERSARY } from '../../core/experiments/adversary/spec.ts';
import { DEFAULT_SWEEP } from '../../core/experiments/sweep/spec.ts';
import { adversaryFromFields, adversaryToFields } from '../../formats/lab/adversary-settings.ts';
import { readSweepFile, sweepFromFields, sweepToFields } from '../../formats/lab/sweep-settings.ts';
import { decodeText } from '../../formats/text.ts';
import { startHunt, startSweep, useExperiments } from '../../state/experiments.ts';
import { complain } from '../../state/notices.ts';
import { showRuns } from '../../state/runs.ts';
import { setViewParams, useView } from '../../state/view.ts';
import { Field } from '../controls/index.ts';
import './experiments.css';
import { HuntResults } from './hunt-results.tsx';
import { ADVERSARY_SETTINGS, SWEEP_SETTINGS } from './settings.ts';
import { SettingsForm } from './settings-form.tsx';
import { SweepResults } from './sweep-results.tsx';

type Fields = Record<string, string>;

function lastSweep(): Fields {
  return sweepToFields(useExperiments.getState().sweep?.spec ?? DEFAULT_SWEEP);
}

function lastHunt(): Fields {
  return adversaryToFields(useExperiments.getState().hunt?.spec ?? DEFAULT_ADVERSARY);
}

function fieldsOfLink(): Fields {
  const { params } = useView.getState();
  if (params.adversary) return { ...adversaryToFields(DEFAULT_ADVERSARY), ...params };
  return params.sweep ? { ...sweepToFields(DEFAULT_SWEEP), ...params } : lastSweep();
}

export default function ExperimentsView(): ReactElement {
  const [fields, setFields] = useState(fieldsOfLink);
  const isHunt = 'adversary' in fields;
  useEffect(() => setViewParams(fields), [fields]);
  useEffect(() => (isHunt ? undefined : showRuns(undefined)), [isHunt]);
  const load = async (file: File): Promise<void> => {
    const { text } = decodeText(new Uint8Array(await file.arrayBuffer()));
    setFields(sweepToFields(readSweepFile(text)));
  };
  return (
    <main className="workspace experiments">
      <section className="stack findings" aria-label="Results">
        <h2>{isHunt ? 'Hunt for a worst case' : 'Sweep'}</h2>
        {isHunt ? <HuntResults /> : <SweepResults />}
      </section>
      <section className="panel" aria-label="Settings">
        <div className="tabs">
          <button
            type="button"
            className="button quiet"
            aria-pressed={!isHunt}
            onClick={() => setFields(lastSweep())}
          >
            Sweep
          </button>
          <button
            type="button"
            className="button quiet"
            aria-pressed={isHunt}
            onClick={() => setFields(lastHunt())}
          >
            Adversary
          </button>
        </div>
        {isHunt ? (
          <SettingsForm
            key="hunt"
            settings={ADVERSARY_SETTINGS}
            fields={fields}
            action="Search"
            onChange={setFields}
            start={() => startHunt(adversaryFromFields(fields))}
          />
        ) : (
          <SettingsForm
            key="sweep"
            settings={SWEEP_SETTINGS}
            fields={fields}
            action="Run sweep"
            onChange={setFields}
            start={() => startSweep(sweepFromFields(fields))}
          >
            <p className="hint">
              Numbers are lists, such as 8, 16, 32 or 1-10. Share gives a link to these settings.
            </p>
            <Field label="Open saved settings">
              <input
                type="file"
                onChange={({ target }) =>
                  target.files?.[0] && load(target.files[0]).catch(complain)
                }
              />
            </Field>
          </SettingsForm>
        )}
      </section>
    </main>
  );
}
