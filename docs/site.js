// For the site alone. The search takes these signs for operators, so it would find nothing for a flag such as --jobs.
const OPERATORS = /[-+:^~]/g;

addEventListener("DOMContentLoaded", () => {
  const post = searchWorker.postMessage.bind(searchWorker);
  searchWorker.postMessage = ({ query }) => post({ query: query.replace(OPERATORS, " ").trim() });
});
