import { create } from 'zustand';
import { InputError } from '../core/errors.ts';
import { Role, type Scenario } from '../core/graph/scenario.ts';
import { LIMITS } from '../core/limits.ts';
import type { Scen } from '../formats/scen.ts';
import { Canceled } from '../worker/lane.ts';
import { doChore } from './chores.ts';
import { openInEditor } from './document.ts';
import { complain, inform, messageOf } from './notices.ts';
import { openDialog } from './view.ts';

/** What the last file held, for the dialog that offers to place exits and agents. */
export const useImport = create<{ title?: string; notes?: readonly string[]; scen?: Scen }>(
  () => ({}),
);

export async function positioned(scenario: Scenario): Promise<Scenario> {
  const isPlaced = scenario.kind === 'grid' || !scenario.positions.some(Number.isNaN);
  return isPlaced ? scenario : doChore('Laying out the graph', (jobs) => jobs.positioned(scenario));
}

/** A `.scen` goes last, so that it lands on the map that came with it. */
export async function importFiles(files: readonly File[]): Promise<void> {
  const isScen = (file: File): number => Number(/\.scen$/i.test(file.name));
  for (const file of files.toSorted((a, b) => isScen(a) - isScen(b))) {
    try {
      await importFile(file);
    } catch (error) {
      if (!(error instanceof Canceled)) complain(`${file.name}: ${messageOf(error)}`);
      return;
    }
  }
}

async function importFile(file: File): Promise<void> {
  const { name, size } = file;
  if (size > LIMITS.fileBytes) {
    throw new InputError(`The file is larger than the limit of ${LIMITS.fileBytes / 2 ** 20} MB.`);
  }
  const bytes = new Uint8Array(await file.arrayBuffer());
  const input = await doChore(`Reading ${name}`, (jobs) => jobs.read({ name, bytes }));
  const scenario = input.kind === 'scenario' ? await positioned(input.scenario) : undefined;
  if (scenario) openInEditor(scenario);
  inform(`Read ${name}. ${input.notes[0]}`);
  const canRun = scenario?.roles.includes(Role.Exit) && scenario.roles.includes(Role.Homebase);
  if (canRun && input.notes.length === 1) return;
  const scen = input.kind === 'scen' ? input.scen : undefined;
  useImport.setState({ title: `${name} (${input.format})`, notes: input.notes, scen }, true);
  openDialog('fill');
}
