/** What a certificate costs beside a plain solve. Each board is timed from its text, and its proof must be accepted. */
import type { Group } from './boards.js';
import { loadLibrary, loadProof } from './built.js';
import { figure, printTable } from './report.js';
import { median, medianTime } from './timing.js';

const WARM_UP_MS = 5000;
const REPEATS = 5;

export async function benchProofs(groups: Group[]): Promise<void> {
  const [{ parse, solve }, { prove, verify }] = [await loadLibrary(), await loadProof()];
  const measure = (text: string) => {
    const proof = prove(parse(text));
    if (!('certificate' in proof)) return [];
    const { certificate, status } = proof;
    if (verify(parse(text), certificate).status !== status) throw new Error('A certificate was rejected.');
    const jobs = [() => solve(parse(text)), () => prove(parse(text)), () => verify(parse(text), certificate)];
    const [solving, proving, verifying] = jobs.map((job) => medianTime(job, REPEATS));
    return [[solving, proving, verifying, (proving + verifying) / solving, certificate.length / 1000]];
  };
  const rows = groups.map(({ name, boards }) => {
    for (const end = performance.now() + WARM_UP_MS; performance.now() < end;)
      for (const { text } of boards) measure(text);
    const runs = boards.flatMap(({ text }) => measure(text));
    return [
      name,
      `${runs.length}`,
      ...(runs[0] ?? []).map((_, k) => figure(median(runs.map((run) => run[k])))),
    ];
  });
  const header = ['Boards', 'Proved', 'Solve', 'Prove', 'Verify', 'Ratio', 'kB'];
  printTable(
    'Medians over the boards: milliseconds, proving and verifying over solving, and the size of the file.',
    [header, ...rows],
  );
}
