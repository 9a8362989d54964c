import { lazy, type ReactElement, Suspense } from 'react';
import { STRATEGY_INFO, STRATEGY_NAMES } from '../../core/strategies/catalog.ts';
import { chooseStrategy, switchView, useDocument } from '../../state/document.ts';
import { useMainRun } from '../../state/runs.ts';
import { useView } from '../../state/view.ts';
import { Select } from '../controls/index.ts';
import type { AgentFocus, ZoneFocus } from './focus.ts';
import { Inspector } from './inspector.tsx';
import { Headline, Narration, Pseudocode } from './now.tsx';

const Results = lazy(() => import('./results.tsx'));
const STRATEGIES = STRATEGY_NAMES.map((value) => ({
  value,
  label: STRATEGY_INFO[value].label + (value === 'swift' ? ' (ours)' : ''),
}));
const TABS = [
  ['code', 'Pseudocode'],
  ['inspect', 'Agent or zone'],
  ['result', 'Result'],
] as const;

export function Panel(focus: { agent?: AgentFocus; zone?: ZoneFocus }): ReactElement {
  const strategy = useDocument((state) => state.strategy);
  const { tab, compare, mode } = useView();
  const isNewcomer = useDocument(({ isEdited }) => !isEdited) && mode === 'normal';
  const canRun = useMainRun(({ obstacle }) => !obstacle);
  return (
    <>
      <Narration>
        {isNewcomer && (
          <>
            {' '}
            <button type="button" className="link" onClick={() => switchView('lessons')}>
              Take the tour
            </button>
          </>
        )}
      </Narration>
      <div className="row choices">
        <Select label="Strategy" value={strategy} options={STRATEGIES} onChange={chooseStrategy} />
        <Select
          label="Compare with"
          value={compare ?? ''}
          options={[{ value: '' as const, label: 'Nothing' }, ...STRATEGIES]}
          onChange={(value) => useView.setState({ compare: value || undefined })}
        />
        {strategy !== 'framework' && <p className="hint">{STRATEGY_INFO[strategy].summary}</p>}
      </div>
      {canRun && <Headline />}
      <div className="tabs">
        {TABS.map(([name, label]) => (
          <button
            key={name}
            type="button"
            className="button quiet"
            aria-pressed={tab === name}
            onClick={() => useView.setState({ tab: name })}
          >
            {label}
          </button>
        ))}
      </div>
      {tab === 'code' && <Pseudocode />}
      {tab === 'inspect' && <Inspector {...focus} />}
      {tab === 'result' && (
        <Suspense>
          <Results />
        </Suspense>
      )}
    </>
  );
}
