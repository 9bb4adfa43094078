// Preloaded into a server under test, so that it believes it started at TEST_STARTS_AT.
const realNow = Date.now;
// From the start of the process, so that its threads agree.
const shiftMs =
  Date.parse(process.env.TEST_STARTS_AT) - (realNow() - Math.round(process.uptime() * 1000));
Date.now = () => realNow() + shiftMs;
