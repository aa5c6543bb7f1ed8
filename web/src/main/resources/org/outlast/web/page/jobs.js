// Runs one job at a time on the server, and follows it.

import * as api from './api.js';

let current = null;

const discard = job => api.discardJob(job.id).catch(() => {}); // A server that is gone has nothing to discard.

/** Stops the job if it still runs, and lets the server forget it. */
export function abandonJob() {
  if (current?.id) discard(current);
  current = null;
}

/** Starts a job in place of the last, and calls heard with each status until it ends or is abandoned. */
export async function runJob(request, heard) {
  abandonJob();
  const job = current = {id: null};
  try {
    let status = await api.startJob(request);
    job.id = status.id;
    if (job !== current) discard(job);
    while (job === current) {
      heard(status);
      if (!status.running) return;
      status = await api.jobStatus(job.id); // The server waits a moment for the job to end.
    }
  } catch (problem) {
    if (job === current) heard({running: false, data: null, problem: problem.message});
  }
}
