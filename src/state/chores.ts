import { create } from 'zustand';
import { Lane, type RemoteJobs } from '../worker/lane.ts';

const lane = new Lane();

/** What is being read, written, generated or laid out. */
export const useChores = create<{ chores: readonly { readonly label: string }[] }>(() => ({
  chores: [],
}));

export async function doChore<T>(label: string, job: (jobs: RemoteJobs) => Promise<T>): Promise<T> {
  const chore = { label };
  useChores.setState(({ chores }) => ({ chores: [...chores, chore] }));
  try {
    return await lane.call(job);
  } finally {
    useChores.setState(({ chores }) => ({ chores: chores.filter((each) => each !== chore) }));
  }
}

/** Readers and layouts do not pause, so their worker is ended. */
export function stopChores(): void {
  lane.close();
}
