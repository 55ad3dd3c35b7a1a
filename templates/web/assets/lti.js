"use strict";
// With cookies blocked in the LMS's frame, a set is picked in a window of its own. The LMS expects
// the answer in its frame, so that window hands the form back to the page that opened it.
const answer = document.getElementById("return");

function waitingFrame() {
  try {
    return window.opener?.document.getElementById("new-window") ? window.opener : null;
  } catch (otherOrigin) {
    return null;
  }
}

if (answer) {
  const frame = waitingFrame();
  if (frame) {
    frame.postMessage(answer.outerHTML, location.origin);
    window.close();
  } else {
    answer.submit();
  }
} else {
  window.addEventListener("message", (event) => {
    if (event.origin === location.origin) {
      document.querySelector("main").innerHTML = event.data;
      document.getElementById("return").submit();
    }
  });
}
