import fc from 'fast-check';

/** For one input. Both are hundreds of times what a sound parser takes, and neither depends on the machine's load. */
const LIMITS = { cpuSeconds: 5, megabytes: 400 };
const USUAL_SEED = 1;

/** In `npm test`, the same `runs` inputs each time. Under `npm run fuzz`, new ones until its time is up. */
export async function fuzz<Input>(
  inputs: fc.Arbitrary<Input>,
  runs: number,
  check: (input: Input) => Promise<void> | void,
): Promise<void> {
  const { REMISE_FUZZ_SECONDS: seconds, REMISE_FUZZ_SEED: seed = USUAL_SEED } = process.env;
  const property = fc.asyncProperty(inputs, async (input) => {
    const [cpu, memory] = [process.cpuUsage(), process.memoryUsage.rss()];
    await check(input);
    if (process.cpuUsage(cpu).user / 1e6 > LIMITS.cpuSeconds)
      throw new Error(`It computed for more than ${LIMITS.cpuSeconds} s.`);
    if ((process.memoryUsage.rss() - memory) / 2 ** 20 > LIMITS.megabytes)
      throw new Error(`It took more than ${LIMITS.megabytes} MB.`);
  });
  const end = Date.now() + Number(seconds ?? 0) * 1000;
  let round = 0;
  do await fc.assert(property, { seed: Number(seed) + round++, numRuns: runs });
  while (Date.now() < end);
}

/** Texts strung together from a format's own words, with stray characters and long repetitions among them. */
export function soupOf(words: readonly string[], maxWords = 12): fc.Arbitrary<string> {
  const word = fc.constantFrom(...words);
  const piece = fc.oneof(
    { weight: 24, arbitrary: word },
    { weight: 3, arbitrary: fc.nat(3000).map(String) },
    { weight: 2, arbitrary: fc.string({ unit: 'binary', maxLength: 2 }) },
    {
      weight: 1,
      arbitrary: fc.tuple(word, fc.nat(2000)).map(([text, count]) => text.repeat(count)),
    },
  );
  return fc.array(piece, { maxLength: maxWords, size: 'max' }).map((pieces) => pieces.join(''));
}

/** The bytes with a few of them overwritten, and now and then cut short. */
export function damaged(originals: fc.Arbitrary<Uint8Array>): fc.Arbitrary<Buffer> {
  const byte = fc.oneof(fc.constantFrom(0, 0x7f, 0xff), fc.nat(255));
  const changes = fc.array(fc.tuple(fc.nat(), byte), { maxLength: 4 });
  const length = fc.oneof(
    { weight: 6, arbitrary: fc.constant(undefined) },
    { weight: 1, arbitrary: fc.nat() },
  );
  return fc.tuple(originals, changes, length).map(([original, list, cut]) => {
    const bytes = Buffer.from(original);
    for (const [at, value] of list) bytes[at % (bytes.length || 1)] = value;
    return cut === undefined ? bytes : bytes.subarray(0, cut % (bytes.length || 1));
  });
}
