// Small notes that outlive a reload. Where the browser forbids storage they last as long as the page.

export function memory(storage, name) {
  const key = `revlab:${document.body.dataset.participant}:${name}`;
  let copy = null;
  return {
    read() {
      try {
        return JSON.parse(window[storage].getItem(key)) ?? copy;
      } catch {
        return copy;
      }
    },
    write(value) {
      copy = value;
      try {
        window[storage].setItem(key, JSON.stringify(value));
      } catch {
        // The copy serves.
      }
    },
  };
}
