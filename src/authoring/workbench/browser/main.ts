// One script runs twice: as the page, and as the worker that judges, so that a large file never holds up typing.
import type { WorkbenchData } from "../data";
import { useRulebooks } from "./rulebooks";

const isWorker = typeof document === "undefined";
// The worker has the data as its name, so that both halves are set up here, from the same data.
const json = isWorker ? self.name : document.getElementById("data")!.textContent;
const data = JSON.parse(json) as WorkbenchData;
useRulebooks(data.rulebooks);

if (isWorker) {
  void import("./worker").then(({ serve }) => serve(data.examples));
} else {
  const script = new Blob([document.currentScript!.textContent], { type: "text/javascript" });
  const worker = new Worker(URL.createObjectURL(script), { name: json });
  void import("./app").then(({ start }) => start(data, worker));
}
