import { create } from 'zustand';

interface WindowSize {
  readonly width: number;
  readonly height: number;
  /** The least width and height of what can be pressed: `--target` of the style sheets. */
  readonly target: number;
}

const touchScreen = matchMedia('(pointer: coarse)');

function measure(): WindowSize {
  return { width: innerWidth, height: innerHeight, target: touchScreen.matches ? 44 : 24 };
}

export const useWindowSize = create<WindowSize>(measure);

addEventListener('resize', () => useWindowSize.setState(measure()));
touchScreen.addEventListener('change', () => useWindowSize.setState(measure()));
