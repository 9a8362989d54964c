import { doChore } from '../../state/chores.ts';
import { importFiles } from '../../state/imports.ts';
import { openLink } from '../../state/links.ts';
import { complain } from '../../state/notices.ts';
import { useMainRun } from '../../state/runs.ts';
import type { DataFormat } from '../../worker/map-jobs.ts';
import { download, fileStem } from './download.ts';

export const DATA_FILES: Record<DataFormat, { label: string; ending: string; needsRun?: boolean }> =
  {
    scenario: { label: 'Scenario file', ending: '.evac.json' },
    graphml: { label: 'GraphML', ending: '.graphml' },
    'trace-json': { label: 'Trace as JSON', ending: '.trace.json', needsRun: true },
    'trace-csv': { label: 'Trace as CSV', ending: '.trace.csv', needsRun: true },
    'mapf-map': { label: 'mapf-visualizer map', ending: '.map' },
    'mapf-solution': { label: 'mapf-visualizer solution', ending: '.txt', needsRun: true },
  };

export function exportData(format: DataFormat): void {
  const { scenario, replay, done } = useMainRun.getState();
  const { ending, needsRun } = DATA_FILES[format];
  if (!scenario || (needsRun && !done)) {
    complain('There is no finished run to export.');
    return;
  }
  doChore('Writing the file', (jobs) =>
    jobs.write(format, scenario, (needsRun && replay?.chunks) || []),
  ).then((blob) => download(fileStem(scenario.name) + ending, blob), complain);
}

export function pickFiles(): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
  input.addEventListener('change', () => importFiles([...(input.files ?? [])]));
  input.click();
}

/** Files dropped or pasted anywhere, and pasted text, which may be a link. */
export function acceptFiles(signal: AbortSignal): void {
  const take = (event: Event, data: DataTransfer | null): void => {
    if (!data || (event.target as Element).closest?.('input, textarea')) return;
    event.preventDefault();
    const text = data.getData('text/plain');
    if (data.files.length > 0) void importFiles([...data.files]);
    else if (/^https?:\S+#/.test(text)) void openLink(text);
    else if (text) void importFiles([new File([text], 'Pasted text')]);
  };
  addEventListener('dragover', (event) => event.preventDefault(), { signal });
  addEventListener('drop', (event) => take(event, event.dataTransfer), { signal });
  addEventListener('paste', (event) => take(event, event.clipboardData), { signal });
}
