import { useQueryClient } from '@tanstack/react-query';
import { useEffect, useMemo, useState } from 'react';
import { isActive, stepQuery, type RunSummary, type StepSummary } from '../api/runs.ts';
import { runsToPlay } from './autoplay.ts';
import { playbackFrames } from './frames.ts';

export interface Player {
  index: number;
  playing: boolean;
  goTo: (index: number) => void;
  toggle: () => void;
}

const PLAY_MS = 6000;
const LONGEST_FRAME_MS = 250;

/** Without an index the player rests on the newest step, and moves on with the run. */
type Position = { playing: boolean; index?: number };

function startOf(id: string): Position {
  const play = runsToPlay.has(id) && !matchMedia('(prefers-reduced-motion: reduce)').matches;
  return play ? { playing: true, index: 0 } : { playing: false };
}

/** `reach` frames are fetched ahead of the one that is shown. */
export function usePlayer(run: RunSummary, steps: StepSummary[], reach: number): Player {
  const { id, attempt } = run;
  const client = useQueryClient();
  const [position, setPosition] = useState(() => startOf(id));
  useEffect(() => void runsToPlay.delete(id), [id]);

  const last = steps.length - 1;
  const index = position.index ?? last;
  const playing = position.playing && (index < last || isActive(run));
  const frames = useMemo(() => playbackFrames(steps), [steps]);

  useEffect(() => {
    const ahead = playing ? frames.filter((frame) => frame > index).slice(0, reach) : [];
    if (ahead.length === 0) return;
    let wanted = true;
    const [loaded] = ahead.map((frame) => client.prefetchQuery(stepQuery({ id, attempt }, frame)));
    const due = new Promise((resolve) => setTimeout(resolve, Math.min(PLAY_MS / frames.length, LONGEST_FRAME_MS)));
    // Waiting for the frame's fields keeps the slider and the drawing together on a slow link.
    void Promise.all([loaded, due]).then(() => {
      if (wanted) setPosition((now) => (now.playing ? { playing: true, index: ahead[0] } : now));
    });
    return () => {
      wanted = false;
    };
  }, [client, id, attempt, frames, index, playing, reach]);

  return {
    index,
    playing,
    goTo: (to) => setPosition({ playing: false, index: to >= last ? undefined : Math.max(to, 0) }),
    toggle: () => setPosition({ playing: !playing, index: !playing && index === last ? 0 : index }),
  };
}
