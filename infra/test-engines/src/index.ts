export { describeWithChromium, findChromium } from './chromium';
export { describeWithEngine, type Engine, type EngineRecipe, type Server } from './engine';
export { freePort } from './free-port';
export { describeWithKurrent } from './kurrent';
export { startKurrentStandIn, type KurrentStandIn } from './kurrent-stand-in/stand-in';
export { describeWithMongo, describeWithStandaloneMongo } from './mongo';
export { startContainer, startProcess } from './servers';
export { temporaryFolder } from './temporary-folder';
export { waitUntil } from './wait-until';
