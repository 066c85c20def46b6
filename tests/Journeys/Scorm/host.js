// An LMS's player page. scorm-again checks every call; like a server, this keeps only what has been committed.
const record = JSON.parse(localStorage.getItem("lms") ?? '{"kept":{},"errors":[],"calls":[]}');
const lms = new Scorm12API({ logLevel: 5 });
const pending = {};
lms.loadFromFlattenedJSON({ ...record.kept, "cmi.core.lesson_mode": new URLSearchParams(location.search).get("mode") });

window.API = { LMSGetLastError: () => lms.LMSGetLastError() };
for (const name of ["LMSInitialize", "LMSGetValue", "LMSSetValue", "LMSCommit", "LMSFinish"]) {
  window.API[name] = (...given) => {
    if (name === "LMSCommit" && window.isDown) return "false";
    const result = lms[name](...given);
    if (lms.LMSGetLastError() !== "0") record.errors.push(`${name}(${given}): ${lms.LMSGetLastError()}`);
    if (name === "LMSSetValue") pending[given[0]] = given[1];
    if (name === "LMSCommit") Object.assign(record.kept, pending);
    if (name === "LMSInitialize" || name === "LMSFinish") record.calls.push(name);
    localStorage.setItem("lms", JSON.stringify(record));
    return result;
  };
}
