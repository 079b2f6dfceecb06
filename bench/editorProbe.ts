// What the editor suite runs inside the page. It is text, because tsx adds helpers to functions that the page lacks.
export const PROBE = `
  delete window.showOpenFilePicker;
  // A message posted from an animation frame arrives once that frame has been painted.
  const painted = () => new Promise((resolve) => requestAnimationFrame(() => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(performance.now());
    port2.postMessage(0);
  }));
  const shown = async (selector) => {
    while (!document.querySelector(selector)) await painted();
    return painted();
  };
  const press = (key) => document.body.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));

  window.probe = {
    usable: shown('[data-event]').then(() => {
      press('Home');
      return shown('[data-event][aria-selected=true]');
    }),

    async unfolded(top) {
      await shown('[data-event=' + top + ']');
      press('0');
      const time = await painted();
      if (document.querySelector('[data-cut=folded]')) throw new Error('The tree did not unfold.');
      return time;
    },

    // Turns the wheel once a frame, and gives the time between frames.
    async pan(frames, step) {
      const pane = document.querySelector('.react-flow__pane');
      const place = () => document.querySelector('.react-flow__viewport').style.transform;
      const start = place();
      const times = [];
      for (let i = 0; i <= frames; i++) {
        pane.dispatchEvent(new WheelEvent('wheel', { deltaX: step, bubbles: true, cancelable: true }));
        await new Promise(requestAnimationFrame);
        times.push(performance.now());
      }
      if (place() === start) throw new Error('The diagram did not pan.');
      return times.slice(1).map((time, i) => time - times[i]);
    },
  };

  addEventListener('keydown', ({ timeStamp }) => {
    probe.latency = painted().then((time) => time - timeStamp);
  }, true);
`;
