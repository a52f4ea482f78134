// A websocket that keeps coming back.

const RETRY_MS = 1000;

export function connect(path, { onOpen = () => {}, onMessage, onClose = () => {} }) {
  let socket;

  function open() {
    socket = new WebSocket(`${location.protocol.replace("http", "ws")}//${location.host}${path}`);
    socket.onopen = onOpen;
    socket.onmessage = (event) => onMessage(JSON.parse(event.data));
    socket.onclose = restart;
  }

  /** Give up on this connection without waiting for a goodbye that may never come. */
  function restart() {
    if (!socket) return;
    socket.onopen = socket.onmessage = socket.onclose = null;
    socket.close();
    socket = null;
    onClose();
    setTimeout(open, RETRY_MS);
  }

  open();
  return {
    restart,
    send(message) {
      if (socket?.readyState === WebSocket.OPEN) socket.send(JSON.stringify(message));
    },
  };
}
