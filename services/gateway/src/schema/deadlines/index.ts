import './clocks';
import './deadlines';
import './queue';
import './tracks';
import './worker';
