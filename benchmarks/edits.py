"""Edits an experiment on the workbench 500 times, in Chromium. Usage: edits.py ADDRESS SERVER_PID

After each hundred it prints their median time from the edit to the painted report, and the live megabytes of the server and of the page.
"""
import json
import re
import statistics
import subprocess
import sys
import urllib.request

# One script makes a hundred edits, because Chromium caches each script that the driver sends, in the page's own heap.
EDITS = """
const [factors, finish] = arguments;
const drawn = () => document.getElementById('outputs').dataset.state === 'done';
const soon = () => new Promise((resolve) => setTimeout(resolve, 2));
const times = [];
for (const factor of factors) {
  while (!drawn()) await soon();
  const box = document.getElementById('key-model.natural_mortality_factor');
  document.getElementById('outputs').dataset.state = '';
  const began = performance.now();
  box.value = factor;
  box.dispatchEvent(new Event('change'));
  while (!drawn()) await soon();
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  times.push(performance.now() - began);
}
finish(times);
"""


def server_megabytes(pid):
    histogram = subprocess.check_output(["jcmd", pid, "GC.class_histogram"], text=True)
    return int(histogram.split()[-1]) / 1e6


def main(address, pid):
    with subprocess.Popen(["chromedriver", "--port=0"], stdout=subprocess.PIPE, text=True) as driver:
        port = next(found[1] for line in driver.stdout if (found := re.search(r"successfully on port (\d+)", line)))

        def send(path, body, method="POST"):
            request = urllib.request.Request(f"http://127.0.0.1:{port}/session{path}", json.dumps(body).encode(), method=method)
            with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request) as answer:
                return json.load(answer)["value"]

        flags = ["--headless", "--no-sandbox", "--disable-background-networking", "--window-size=1280,900", "--js-flags=--expose-gc", "--enable-precise-memory-info"]
        session = "/" + send("", {"capabilities": {"alwaysMatch": {"goog:chromeOptions": {"args": flags}}}})["sessionId"]
        try:
            send(session + "/timeouts", {"script": 300_000})
            send(session + "/url", {"url": address})
            for done in range(100, 501, 100):
                times = send(session + "/execute/async", {"script": EDITS, "args": [[f"{0.75 + edit / 1000:.3f}" for edit in range(done - 100, done)]]})
                page = send(session + "/execute/sync", {"script": "gc(); return performance.memory.usedJSHeapSize / 1e6", "args": []})
                print(done, statistics.median(times), server_megabytes(pid), page)
        finally:
            send(session, {}, "DELETE")
            driver.terminate()


if __name__ == "__main__":
    main(*sys.argv[1:])
