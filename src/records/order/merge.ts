import type { Batches, FileRow } from "../row";

/** Merges streams that are each in time order. At equal times, the one listed first goes first. */
export function mergeByTime(streams: readonly Batches[]): Batches {
  if (streams.length === 1) return streams[0]!;
  const half = streams.length >> 1;
  return mergeTwo(mergeByTime(streams.slice(0, half)), mergeByTime(streams.slice(half)));
}

async function* mergeTwo(left: Batches, right: Batches): Batches {
  let lefts = await nextOf(left);
  let rights = await nextOf(right);
  let [l, r] = [0, 0];
  while (lefts && rights) {
    const merged: FileRow[] = [];
    while (l < lefts.length && r < rights.length)
      merged.push(lefts[l]!.time <= rights[r]!.time ? lefts[l++]! : rights[r++]!);
    yield merged;
    if (l === lefts.length) [lefts, l] = [await nextOf(left), 0];
    else [rights, r] = [await nextOf(right), 0];
  }
  const rest = lefts?.slice(l) ?? rights?.slice(r);
  if (rest) yield rest;
  yield* lefts ? left : right;
}

async function nextOf(stream: Batches): Promise<FileRow[] | undefined> {
  return (await stream.next()).value ?? undefined;
}
