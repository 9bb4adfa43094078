// Preloaded into a server under test, so that it believes it started at TEST_STARTS_AT.
const realNow = Date.now;
const shiftMs = Date.parse(process.env.TEST_STARTS_AT) - realNow();
Date.now = () => realNow() + shiftMs;
